/** Dialogs that bring lab data into a design. */
@NonNullByDefault
package org.leaven.ui.lab;

import org.eclipse.jdt.annotation.NonNullByDefault;
