/** Fits to measurements: nonlinear least squares with bounds, and the statistics of its estimates. */
@NonNullByDefault
package org.leaven.study.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
