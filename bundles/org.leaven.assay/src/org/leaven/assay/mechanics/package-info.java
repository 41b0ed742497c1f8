/** Strength and wear of gels. */
@NonNullByDefault
package org.leaven.assay.mechanics;

import org.eclipse.jdt.annotation.NonNullByDefault;
