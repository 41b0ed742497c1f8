/** Figures, tables and findings on screen. */
@NonNullByDefault
package org.leaven.ui.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
