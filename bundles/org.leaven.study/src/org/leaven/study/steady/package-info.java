/** The steady state as a study. */
@NonNullByDefault
package org.leaven.study.steady;

import org.eclipse.jdt.annotation.NonNullByDefault;
