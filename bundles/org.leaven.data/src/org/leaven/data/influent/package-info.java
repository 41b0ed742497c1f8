/** Reads the tables that drive influents. */
@NonNullByDefault
package org.leaven.data.influent;

import org.eclipse.jdt.annotation.NonNullByDefault;
