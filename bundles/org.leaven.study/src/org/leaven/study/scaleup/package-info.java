/** A stirred tank at another volume. */
@NonNullByDefault
package org.leaven.study.scaleup;

import org.eclipse.jdt.annotation.NonNullByDefault;
