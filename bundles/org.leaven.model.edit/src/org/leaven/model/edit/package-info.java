/** Item providers, through which EMF's editors and viewers show designs. */
@NonNullByDefault
package org.leaven.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
