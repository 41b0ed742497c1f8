/** The views around the editor. */
@NonNullByDefault
package org.leaven.ui.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
