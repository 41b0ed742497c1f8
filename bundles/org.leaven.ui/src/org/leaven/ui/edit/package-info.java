/** An open file without its widgets: commands, validation, runs, drafts and the disk. */
@NonNullByDefault
package org.leaven.ui.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
