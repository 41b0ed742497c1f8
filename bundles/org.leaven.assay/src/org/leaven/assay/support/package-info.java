/** The choice of a support, and the decay of activity in one. */
@NonNullByDefault
package org.leaven.assay.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
