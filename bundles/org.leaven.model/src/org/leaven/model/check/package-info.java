/** What the metamodel declares about each value, and the problems found in a file. */
@NonNullByDefault
package org.leaven.model.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
