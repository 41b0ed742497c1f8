/** The perspective, and the handlers of the commands in {@code plugin.xml}. */
@NonNullByDefault
package org.leaven.ui.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
