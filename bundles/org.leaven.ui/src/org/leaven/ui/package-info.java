/** The workbench application: its window, menus and workspace. */
@NonNullByDefault
package org.leaven.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
