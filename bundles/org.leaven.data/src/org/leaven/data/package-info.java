/** Findings: what a study, a comparison or an assay answers with. */
@NonNullByDefault
package org.leaven.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
