/** What a command is written against. */
@NonNullByDefault
package org.leaven.cli.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
