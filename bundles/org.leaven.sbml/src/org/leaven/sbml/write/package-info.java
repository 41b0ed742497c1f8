/** Writes the listed equations of a design as SBML Level 3 Version 2. */
@NonNullByDefault
package org.leaven.sbml.write;

import org.eclipse.jdt.annotation.NonNullByDefault;
