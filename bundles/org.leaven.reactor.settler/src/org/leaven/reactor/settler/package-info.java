/** A layered settler, after Takács, Patry and Nolasco (1991). */
@NonNullByDefault
package org.leaven.reactor.settler;

import org.eclipse.jdt.annotation.NonNullByDefault;
