/** A table that works like a spreadsheet. It knows nothing of what its cells hold. */
@NonNullByDefault
package org.leaven.ui.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
