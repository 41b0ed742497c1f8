/** Formulas: parsing, dimension checks, symbolic derivatives and evaluation. */
@NonNullByDefault
package org.leaven.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
