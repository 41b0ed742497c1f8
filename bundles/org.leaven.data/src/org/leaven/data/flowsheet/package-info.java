/** The drawing of a plant, for the editor and for reports: its layout, its symbols and its labels. Lengths are in pixels. */
@NonNullByDefault
package org.leaven.data.flowsheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
