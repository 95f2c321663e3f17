/** From confirmed results to findings, and their words. */
@NonNullByDefault
package org.rhythmscape.evidence.internal.findings;

import org.eclipse.jdt.annotation.NonNullByDefault;
