/** Which part each name in a model stands for: finding its references, renaming it and removing it. The model need not be valid. */
@NonNullByDefault
package org.leaven.model.names;

import org.eclipse.jdt.annotation.NonNullByDefault;
