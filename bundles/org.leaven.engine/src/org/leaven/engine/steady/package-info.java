/** The last stage: the steady state that a run approaches. */
@NonNullByDefault
package org.leaven.engine.steady;

import org.eclipse.jdt.annotation.NonNullByDefault;
