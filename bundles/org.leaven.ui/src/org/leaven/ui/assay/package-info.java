/** The dialog that runs assays. */
@NonNullByDefault
package org.leaven.ui.assay;

import org.eclipse.jdt.annotation.NonNullByDefault;
