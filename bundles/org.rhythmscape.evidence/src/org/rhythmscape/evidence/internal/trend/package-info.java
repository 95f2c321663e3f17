/** Measures over repeated visits. */
@NonNullByDefault
package org.rhythmscape.evidence.internal.trend;

import org.eclipse.jdt.annotation.NonNullByDefault;
