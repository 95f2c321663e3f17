/** The features that a study names beforehand. */
@NonNullByDefault
package org.rhythmscape.evidence.internal.primary;

import org.eclipse.jdt.annotation.NonNullByDefault;
