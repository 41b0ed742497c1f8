package org.leaven.cli;

import org.leaven.cli.command.Command;
import org.leaven.cli.command.CommandContext;

/** One of Leaven's own commands, which may also lay out its text and its JSON itself. */
abstract class BuiltInCommand extends CommonOptions implements Command {
    @Override
    public final int execute(CommandContext context) {
        return execute(((TerminalContext) context).terminal());
    }

    /** Returns the exit status. */
    abstract int execute(Terminal terminal);
}
