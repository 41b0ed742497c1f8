/** The best values of parameters under requirements. */
@NonNullByDefault
package org.leaven.study.optimize;

import org.eclipse.jdt.annotation.NonNullByDefault;
