/** The role and the type of each column of a sheet, and its values. */
@NonNullByDefault
package org.rhythmscape.cohort.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
