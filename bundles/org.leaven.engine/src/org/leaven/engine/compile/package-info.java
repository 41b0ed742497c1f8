/** The second stage: the finished {@link org.leaven.engine.compile.EquationSystem}, and its kernels. */
@NonNullByDefault
package org.leaven.engine.compile;

import org.eclipse.jdt.annotation.NonNullByDefault;
