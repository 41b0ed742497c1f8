/** The biofilm on a suspended carrier of Brányik, Vicente, Kuncová, Podrazký, Dostálek and Teixeira (2004). */
@NonNullByDefault
package org.leaven.reactor.carrier;

import org.eclipse.jdt.annotation.NonNullByDefault;
