/**
 * Resolves and fetches bundles with p2's repositories and planner.
 *
 * <p>The bundle ships as a folder ({@code Eclipse-BundleShape: dir}). The launcher gives such a bundle a class loader of
 * its own, and leaves what it requires off the class path of commands, so that p2 costs them nothing.
 */
@NonNullByDefault
package org.leaven.p2;

import org.eclipse.jdt.annotation.NonNullByDefault;
