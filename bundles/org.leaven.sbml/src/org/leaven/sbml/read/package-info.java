/** Reads an SBML file with JSBML, after refusing whatever JSBML would drop or misread. */
@NonNullByDefault
package org.leaven.sbml.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
