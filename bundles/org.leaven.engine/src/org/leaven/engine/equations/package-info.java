/** The first stage: a reactor and the operation state their equations to an {@link org.leaven.engine.equations.EquationBuilder}. */
@NonNullByDefault
package org.leaven.engine.equations;

import org.eclipse.jdt.annotation.NonNullByDefault;
