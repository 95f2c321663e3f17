/**
 * Frozen findings and models, and what is done with them: validating, scoring, planning and
 * pooling.
 */
@NonNullByDefault
package org.rhythmscape.evidence.repeat;

import org.eclipse.jdt.annotation.NonNullByDefault;
