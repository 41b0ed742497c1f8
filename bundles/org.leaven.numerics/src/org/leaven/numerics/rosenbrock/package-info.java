/** The integrator for stiff systems. */
@NonNullByDefault
package org.leaven.numerics.rosenbrock;

import org.eclipse.jdt.annotation.NonNullByDefault;
