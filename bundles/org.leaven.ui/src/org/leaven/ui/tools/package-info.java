/** The commands, importers and exporters that bundles contribute, in the workbench. */
@NonNullByDefault
package org.leaven.ui.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
