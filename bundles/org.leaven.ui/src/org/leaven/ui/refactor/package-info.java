/** Edits that follow references: renaming, removing and quick fixes. */
@NonNullByDefault
package org.leaven.ui.refactor;

import org.eclipse.jdt.annotation.NonNullByDefault;
