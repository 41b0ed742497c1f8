/** Starts Equinox with the product's bundles and those that the user has added. */
@NonNullByDefault
package org.leaven.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
