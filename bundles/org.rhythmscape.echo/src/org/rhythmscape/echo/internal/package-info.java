/** Groups of heart-transplant recipients by the geometry of the left ventricle. */
@NonNullByDefault
package org.rhythmscape.echo.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
