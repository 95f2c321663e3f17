/** What analyses get of a study, or of a table. */
@NonNullByDefault
package org.rhythmscape.study.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
