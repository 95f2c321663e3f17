/** What analyses show, as data, and the words for their statements. */
@NonNullByDefault
package org.rhythmscape.study.chapter;

import org.eclipse.jdt.annotation.NonNullByDefault;
