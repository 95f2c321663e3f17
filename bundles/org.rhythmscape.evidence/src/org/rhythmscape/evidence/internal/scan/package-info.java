/** The tests of the scan. */
@NonNullByDefault
package org.rhythmscape.evidence.internal.scan;

import org.eclipse.jdt.annotation.NonNullByDefault;
