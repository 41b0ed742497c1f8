/** Costs. */
@NonNullByDefault
package org.leaven.assay.economics;

import org.eclipse.jdt.annotation.NonNullByDefault;
