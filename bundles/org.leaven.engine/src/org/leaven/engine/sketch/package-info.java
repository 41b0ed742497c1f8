/** Drawings of reactors, as plain shapes, so that a reactor bundle needs no UI library. */
@NonNullByDefault
package org.leaven.engine.sketch;

import org.eclipse.jdt.annotation.NonNullByDefault;
