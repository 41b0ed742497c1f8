/** Cells entrapped in gel beads, after Leenen (1997). */
@NonNullByDefault
package org.leaven.reactor.gelbead;

import org.eclipse.jdt.annotation.NonNullByDefault;
