/** What is left of findings under other cleaning, without single subjects, and after the search. */
@NonNullByDefault
package org.rhythmscape.evidence.internal.stress;

import org.eclipse.jdt.annotation.NonNullByDefault;
