/** Designs side by side. */
@NonNullByDefault
package org.leaven.study.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
