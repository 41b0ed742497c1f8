/** The manual inside the product. Eclipse's help system would need a web server and a browser. */
@NonNullByDefault
package org.leaven.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
