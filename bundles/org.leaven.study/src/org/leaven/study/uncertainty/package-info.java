/** Distributions of metrics from those of parameters. */
@NonNullByDefault
package org.leaven.study.uncertainty;

import org.eclipse.jdt.annotation.NonNullByDefault;
