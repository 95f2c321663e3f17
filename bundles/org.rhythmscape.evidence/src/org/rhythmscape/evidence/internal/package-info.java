/** What the product's own analyses share. */
@NonNullByDefault
package org.rhythmscape.evidence.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
