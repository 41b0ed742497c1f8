/** What the text of one cell can mean. */
@NonNullByDefault
package org.leaven.data.cell;

import org.eclipse.jdt.annotation.NonNullByDefault;
