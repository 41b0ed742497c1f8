/** The integrators that ship with Leaven. They are reached through the integrator extension point. */
@NonNullByDefault
package org.leaven.numerics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
