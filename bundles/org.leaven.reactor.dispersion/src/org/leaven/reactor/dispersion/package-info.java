/** A plug-flow column with axial dispersion. */
@NonNullByDefault
package org.leaven.reactor.dispersion;

import org.eclipse.jdt.annotation.NonNullByDefault;
