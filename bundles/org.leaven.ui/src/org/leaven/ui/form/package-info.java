/** Widgets that are generated from the metamodel. */
@NonNullByDefault
package org.leaven.ui.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
