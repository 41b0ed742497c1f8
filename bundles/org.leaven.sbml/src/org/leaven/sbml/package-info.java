/** Imports and exports SBML. JSBML is loaded only when such a file is read or written. */
@NonNullByDefault
package org.leaven.sbml;

import org.eclipse.jdt.annotation.NonNullByDefault;
