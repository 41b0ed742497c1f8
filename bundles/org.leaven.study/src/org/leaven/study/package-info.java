/** Questions that take several runs. Each answers with {@link org.leaven.data.Findings}. */
@NonNullByDefault
package org.leaven.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
