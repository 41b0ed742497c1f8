/** Joins the equations of a plant's units: the flows of its streams, and what those carry. */
@NonNullByDefault
package org.leaven.engine.plant;

import org.eclipse.jdt.annotation.NonNullByDefault;
