/** Makes an organism of one compartment of an imported reaction network, so that it runs in any reactor. */
@NonNullByDefault
package org.leaven.engine.organism;

import org.eclipse.jdt.annotation.NonNullByDefault;
