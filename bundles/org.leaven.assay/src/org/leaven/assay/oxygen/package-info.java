/** Oxygen transfer, uptake and yield. */
@NonNullByDefault
package org.leaven.assay.oxygen;

import org.eclipse.jdt.annotation.NonNullByDefault;
