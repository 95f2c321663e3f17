/** Recordings against their surrogates. */
@NonNullByDefault
package org.rhythmscape.evidence.internal.surrogates;

import org.eclipse.jdt.annotation.NonNullByDefault;
