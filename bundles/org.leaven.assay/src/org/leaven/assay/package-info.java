/** What an assay is written against. {@link org.leaven.assay.Assay} is the way in. */
@NonNullByDefault
package org.leaven.assay;

import org.eclipse.jdt.annotation.NonNullByDefault;
