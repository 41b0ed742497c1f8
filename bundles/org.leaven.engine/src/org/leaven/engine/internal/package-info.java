/** Assembly and integration of a reactor's equations. Not API. */
@NonNullByDefault
package org.leaven.engine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
