/** Drawing and changing a plant: the canvas with its mouse and keys, the palette, and the edits that they make. */
@NonNullByDefault
package org.leaven.ui.flowsheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
