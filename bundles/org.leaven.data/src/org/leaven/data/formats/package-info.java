/** The readers of text tables and workbooks. */
@NonNullByDefault
package org.leaven.data.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
