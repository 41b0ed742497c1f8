/** Running designs. {@link org.leaven.engine.Engine} is the way in. */
@NonNullByDefault
package org.leaven.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
