/** A study's question, put plainly and with other things held fixed. */
@NonNullByDefault
package org.rhythmscape.evidence.asking;

import org.eclipse.jdt.annotation.NonNullByDefault;
