/** The user's files, and their editors. */
@NonNullByDefault
package org.leaven.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
