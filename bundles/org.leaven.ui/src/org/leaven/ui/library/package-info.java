/** The installed library together with the user's own. */
@NonNullByDefault
package org.leaven.ui.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
