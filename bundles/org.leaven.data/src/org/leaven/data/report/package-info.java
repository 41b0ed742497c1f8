/** Results as tables, figures and files. */
@NonNullByDefault
package org.leaven.data.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
