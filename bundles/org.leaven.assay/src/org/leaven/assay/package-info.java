/** Assays on measured data, and the calculations that go with choosing a support. */
@NonNullByDefault
package org.leaven.assay;

import org.eclipse.jdt.annotation.NonNullByDefault;
