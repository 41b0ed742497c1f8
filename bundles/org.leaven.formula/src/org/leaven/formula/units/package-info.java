/** Physical dimensions, units as engineers spell them, and quantities. */
@NonNullByDefault
package org.leaven.formula.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
