/** The Zymotis solid-state bed of Mitchell, von Meien, Luz and Krieger (2002). */
@NonNullByDefault
package org.leaven.reactor.zymotis;

import org.eclipse.jdt.annotation.NonNullByDefault;
