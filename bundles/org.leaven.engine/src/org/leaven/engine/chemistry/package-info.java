/** The numerical solution of acid-base equilibria. */
@NonNullByDefault
package org.leaven.engine.chemistry;

import org.eclipse.jdt.annotation.NonNullByDefault;
