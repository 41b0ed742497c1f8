/** Reading and saving {@code .leaven} files. */
@NonNullByDefault
package org.leaven.model.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
