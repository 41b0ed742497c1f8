/** The table readers that ship with Leaven. They are reached through the reader extension point. */
@NonNullByDefault
package org.leaven.data.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
