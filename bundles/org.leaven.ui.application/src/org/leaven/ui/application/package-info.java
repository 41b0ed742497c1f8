/** The workbench application: its window, menus and layout. */
@NonNullByDefault
package org.leaven.ui.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
