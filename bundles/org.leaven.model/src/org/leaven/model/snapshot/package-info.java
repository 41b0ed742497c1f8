/** The validated, immutable form of a design, in SI units. Everything downstream of the model works on this. */
@NonNullByDefault
package org.leaven.model.snapshot;

import org.eclipse.jdt.annotation.NonNullByDefault;
