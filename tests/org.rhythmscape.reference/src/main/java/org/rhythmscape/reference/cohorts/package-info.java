/** Simulated cohorts, on which the level, the power and the intervals of the tests are measured. */
@NonNullByDefault
package org.rhythmscape.reference.cohorts;

import org.eclipse.jdt.annotation.NonNullByDefault;
