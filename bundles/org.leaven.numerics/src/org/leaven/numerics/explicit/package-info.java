/** The integrator for systems that are not stiff. */
@NonNullByDefault
package org.leaven.numerics.explicit;

import org.eclipse.jdt.annotation.NonNullByDefault;
