/** Ways in: the welcome page, the manual and the New Design wizard. */
@NonNullByDefault
package org.leaven.ui.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
