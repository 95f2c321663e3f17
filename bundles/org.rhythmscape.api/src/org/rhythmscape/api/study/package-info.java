/**
 * Analyses of a whole study, what they say, and the columns that a speciality adds to its sheet.
 */
@NonNullByDefault
package org.rhythmscape.api.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
