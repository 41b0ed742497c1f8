/** The external-loop airlift of Varedi Kolaei, Karimzadeh, Shojaosadati and Towfighi (2007). */
@NonNullByDefault
package org.leaven.reactor.airlift;

import org.eclipse.jdt.annotation.NonNullByDefault;
