/** The parameters that a study varies, their samples, and limits on metrics. */
@NonNullByDefault
package org.leaven.study.variation;

import org.eclipse.jdt.annotation.NonNullByDefault;
