package org.leaven.cli.command;

/**
 * The class behind a command. It declares its description, parameters and options with picocli's annotations, from which
 * come its help and its dialog. Leaven adds {@code --json}, {@code --debug}, {@code --help} and {@code --out}.
 */
public interface Command {
    /**
     * Is called once, with the annotated fields filled.
     *
     * @return the exit status, which is 0 for success
     * @throws InputException or a {@link ProblemException} for wrong input, which gives the status 2
     */
    int execute(CommandContext context);
}
