/** The stirred tank, with oxygen transfer after Garcia-Ochoa, Gomez, Santos and Merchuk (2010). */
@NonNullByDefault
package org.leaven.reactor.stirredtank;

import org.eclipse.jdt.annotation.NonNullByDefault;
