/** Draws figures, on a screen or as SVG. */
@NonNullByDefault
package org.leaven.data.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
