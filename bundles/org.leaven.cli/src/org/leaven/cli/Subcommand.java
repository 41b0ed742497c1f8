package org.leaven.cli;

import picocli.CommandLine;

/** A command, with the options that all have. */
@CommandLine.Command(sortOptions = false, usageHelpWidth = 100)
abstract class Subcommand {
    @CommandLine.Option(names = "--json", order = 97, description = "Prints one JSON document and nothing else.")
    private boolean json;

    @CommandLine.Option(names = "--debug", order = 98, description = "Shows the stack trace of a failure.")
    private boolean debug;

    @CommandLine.Option(
            names = {"-h", "--help"},
            order = 99,
            usageHelp = true,
            description = "Shows this help.")
    private boolean help;

    /** Returns the exit status. */
    abstract int execute(CommandContext context);
}
