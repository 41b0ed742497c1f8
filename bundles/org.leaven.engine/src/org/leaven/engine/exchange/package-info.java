/** Models in other programs' formats. */
@NonNullByDefault
package org.leaven.engine.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
