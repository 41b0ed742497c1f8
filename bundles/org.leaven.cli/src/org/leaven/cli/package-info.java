/** The {@code leaven} command. */
@NonNullByDefault
package org.leaven.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
