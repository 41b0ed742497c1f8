/** Choosing designs to compare, and showing the comparison. */
@NonNullByDefault
package org.leaven.ui.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
