/** The third stage: integration over time, with its events, switches and outputs. */
@NonNullByDefault
package org.leaven.engine.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
