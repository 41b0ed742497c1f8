/** Checks that every reactor and integrator should pass, for use in a bundle's own tests. */
@NonNullByDefault
package org.leaven.kit;

import org.eclipse.jdt.annotation.NonNullByDefault;
