/** Compilation of formulas to JVM bytecode. */
@NonNullByDefault
package org.leaven.formula.compile;

import org.eclipse.jdt.annotation.NonNullByDefault;
