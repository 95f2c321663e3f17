/** Prediction and clusters, with their figures. */
@NonNullByDefault
package org.rhythmscape.evidence.internal.models;

import org.eclipse.jdt.annotation.NonNullByDefault;
