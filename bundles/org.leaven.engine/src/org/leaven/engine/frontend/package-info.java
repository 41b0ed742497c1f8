/** What the command line and the workbench know of each other. */
@NonNullByDefault
package org.leaven.engine.frontend;

import org.eclipse.jdt.annotation.NonNullByDefault;
