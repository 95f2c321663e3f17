/** The test behind every family-wise p: a score for each subject, resampled with random signs. */
@NonNullByDefault
package org.rhythmscape.statistics.internal.signs;

import org.eclipse.jdt.annotation.NonNullByDefault;
