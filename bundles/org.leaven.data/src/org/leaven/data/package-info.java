/** Results as tables and files. */
@NonNullByDefault
package org.leaven.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
