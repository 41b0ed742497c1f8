package org.leaven.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.leaven.engine.Engine;
import org.leaven.engine.RunException;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import picocli.CommandLine;

/** Parses a command line, runs its command, and turns failures into messages and an exit status. */
@CommandLine.Command(
        name = "leaven",
        description = "Models bioreactors. With no command, it opens the workbench.",
        footer = "%nExit status: 0 done; 1 the calculation failed; 2 the input or the call is wrong.%n"
                + "'leaven COMMAND --help' explains a command.")
public final class LeavenCommand extends OpenCommand {
    static final int FAILED = 1;
    static final int WRONG_INPUT = 2;
    static final int INTERRUPTED = 130;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    private boolean version;

    /** Returns the exit status. */
    public static int execute(Engine engine, PrintWriter out, PrintWriter err, String... arguments) {
        List<String> words = List.of(arguments);
        Terminal terminal = new Terminal(engine, out, err, words.contains("--json"));
        CommandLine line = new CommandLine(new LeavenCommand());
        InstalledCommands commands = new InstalledCommands(engine.catalog());
        line.getCommandSpec().version("Leaven " + Engine.version());
        try {
            addCommands(line, commands, words, terminal);
            line.setOut(out).setErr(err).setExpandAtFiles(false);
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            engine.catalog().faults().forEach(terminal::warn);
            return commands.execute(parsed.asCommandLineList().getLast(), terminal);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (words.contains("--debug")) {
                e.printStackTrace(err);
            }
            return report(terminal, e, commands);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's annotations is slow, so only the one that is called is set up. */
    private static void addCommands(
            CommandLine line, InstalledCommands commands, List<String> words, Terminal terminal) {
        if (words.isEmpty()) {
            return;
        } else if (commands.names().contains(words.getFirst())) {
            line.addSubcommand(words.getFirst(), commands.parser(words.getFirst()));
            return;
        }
        for (String name : commands.names()) {
            try {
                line.addSubcommand(name, commands.parser(name));
            } catch (RunException e) {
                terminal.warn(String.valueOf(e.getMessage()));
            }
        }
    }

    private static int report(Terminal terminal, Throwable failure, InstalledCommands commands) {
        switch (failure) {
            case ProblemException wrong -> terminal.fail(wrong.problems());
            case InputException wrong ->
                terminal.fail(List.of(new Problem(Place.of("leaven"), wrong.reason(), wrong.remedy())));
            case CommandLine.ParameterException wrong -> terminal.fail(List.of(usage(wrong, commands)));
            case CancellationException stopped -> {
                terminal.fail("Stopped.");
                return INTERRUPTED;
            }
            default -> {
                terminal.fail(
                        failure instanceof RunException
                                ? String.valueOf(failure.getMessage())
                                : "Leaven failed: " + failure
                                        + ". Run it again with --debug, and report what it prints.");
                return FAILED;
            }
        }
        return WRONG_INPUT;
    }

    private static Problem usage(CommandLine.ParameterException wrong, InstalledCommands commands) {
        CommandLine.Model.CommandSpec command = wrong.getCommandLine().getCommandSpec();
        String help = "'" + command.qualifiedName() + " --help' shows how to call it.";
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().getFirst();
            boolean isCommand = command.parent() == null && !word.startsWith("-");
            Optional<String> near = Spelling.nearest(
                    word, isCommand ? commands.names() : command.optionsMap().keySet());
            return new Problem(
                    Place.of(command.qualifiedName()),
                    isCommand
                            ? "There is no command " + Spelling.quote(word) + "."
                            : Spelling.quote(word) + " is not expected here.",
                    near.map(name -> "Did you mean '" + name + "'?")
                            .orElse(
                                    word.startsWith("-") || isCommand
                                            ? help
                                            : "Put quotes around a value with a space in it. " + help));
        }
        return new Problem(Place.of(command.qualifiedName()), wrong.getMessage() + ".", help);
    }
}
