/** The equations of a design, set as mathematics. */
@NonNullByDefault
package org.leaven.ui.math;

import org.eclipse.jdt.annotation.NonNullByDefault;
