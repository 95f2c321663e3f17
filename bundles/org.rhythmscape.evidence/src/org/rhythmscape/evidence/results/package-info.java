/**
 * The typed results of the product's own analyses. They are stored, so their components keep their
 * names.
 */
@NonNullByDefault
package org.rhythmscape.evidence.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
