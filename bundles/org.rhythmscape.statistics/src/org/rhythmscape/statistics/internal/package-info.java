/** Registers the settings that all tests share. */
@NonNullByDefault
package org.rhythmscape.statistics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
