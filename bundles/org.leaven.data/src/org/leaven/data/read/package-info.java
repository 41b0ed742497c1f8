/** Reading tables as labs and instruments write them. */
@NonNullByDefault
package org.leaven.data.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
