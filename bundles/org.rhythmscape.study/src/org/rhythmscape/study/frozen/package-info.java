/** The frozen file: how it is made of a study, stored, and tried on other recordings. */
@NonNullByDefault
package org.rhythmscape.study.frozen;

import org.eclipse.jdt.annotation.NonNullByDefault;
