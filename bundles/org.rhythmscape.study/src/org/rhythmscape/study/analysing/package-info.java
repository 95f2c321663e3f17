/** Runs the installed analyses. */
@NonNullByDefault
package org.rhythmscape.study.analysing;

import org.eclipse.jdt.annotation.NonNullByDefault;
