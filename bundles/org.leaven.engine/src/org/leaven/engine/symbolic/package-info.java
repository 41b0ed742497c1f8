/** The leaves of the equations, and the working out of whatever in them is constant. */
@NonNullByDefault
package org.leaven.engine.symbolic;

import org.eclipse.jdt.annotation.NonNullByDefault;
