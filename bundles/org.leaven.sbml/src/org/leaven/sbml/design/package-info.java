/** Makes a design with the reactor {@code network} from an SBML model. */
@NonNullByDefault
package org.leaven.sbml.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
