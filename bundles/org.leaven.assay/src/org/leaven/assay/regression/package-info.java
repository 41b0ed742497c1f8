/** The curve fitting that assays share. */
@NonNullByDefault
package org.leaven.assay.regression;

import org.eclipse.jdt.annotation.NonNullByDefault;
