/** Figures as plain data, and their rendering as SVG without a display. */
@NonNullByDefault
package org.leaven.data.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
