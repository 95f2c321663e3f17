/** The tests of the whole series. */
@NonNullByDefault
package org.rhythmscape.evidence.internal.comparison;

import org.eclipse.jdt.annotation.NonNullByDefault;
