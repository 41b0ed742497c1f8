/** What all parts of the workbench share: the engine, the theme, plain widgets and background work. */
@NonNullByDefault
package org.leaven.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
