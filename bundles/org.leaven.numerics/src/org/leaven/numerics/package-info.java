/** Initial value problems: the integrator interface, events and sparse linear algebra. */
@NonNullByDefault
package org.leaven.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
