/** The design editor and its pages. */
@NonNullByDefault
package org.leaven.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
