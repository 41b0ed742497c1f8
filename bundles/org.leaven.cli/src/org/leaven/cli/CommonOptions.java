package org.leaven.cli;

import picocli.CommandLine;

/** The options that all commands have. */
@CommandLine.Command(sortOptions = false, usageHelpWidth = 100)
class CommonOptions {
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
}
