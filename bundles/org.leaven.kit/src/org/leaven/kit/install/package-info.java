/** Adds bundles to the product, removes them, and starts new ones. */
@NonNullByDefault
package org.leaven.kit.install;

import org.eclipse.jdt.annotation.NonNullByDefault;
