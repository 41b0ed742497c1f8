package org.leaven.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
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

    private static Map<String, Supplier<Subcommand>> commands() {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("open", OpenCommand.WithFiles::new);
        commands.put("run", RunCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("list", ListCommand::new);
        commands.put("describe", DescribeCommand::new);
        commands.put("new", NewCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("sweep", StudyCommands.SweepCommand::new);
        commands.put("optimize", StudyCommands.OptimizeCommand::new);
        commands.put("steady", StudyCommands.SteadyCommand::new);
        commands.put("sensitivity", StudyCommands.SensitivityCommand::new);
        commands.put("uncertainty", StudyCommands.UncertaintyCommand::new);
        commands.put("scale-up", StudyCommands.ScaleUpCommand::new);
        commands.put("data", LabCommands.DataCommand::new);
        commands.put("fit", LabCommands.FitCommand::new);
        commands.put("assay", LabCommands.AssayCommand::new);
        commands.put("supports", LabCommands.SupportsCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("install", BundleCommands.InstallCommand::new);
        commands.put("uninstall", BundleCommands.UninstallCommand::new);
        commands.put("scaffold", BundleCommands.ScaffoldCommand::new);
        commands.put("conform", BundleCommands.ConformCommand::new);
        return commands;
    }

    /** Returns the exit status. */
    public static int execute(Engine engine, PrintWriter out, PrintWriter err, String... arguments) {
        List<String> words = List.of(arguments);
        CommandContext context = new CommandContext(engine, out, err, words.contains("--json"));
        CommandLine line = new CommandLine(new LeavenCommand());
        // Reading a command's annotations is slow, so only the one that is called is set up.
        boolean known = !words.isEmpty() && commands().containsKey(words.getFirst());
        commands().forEach((name, command) -> {
            if (known ? name.equals(words.getFirst()) : !words.isEmpty()) {
                line.addSubcommand(name, command.get());
            }
        });
        line.getSubcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .filter(spec -> spec.findOption("--map") != null)
                .forEach(DataOptions::declare);
        line.getCommandSpec().version("Leaven " + Engine.version());
        line.setOut(out).setErr(err).setExpandAtFiles(false);
        try {
            CommandLine.ParseResult parsed = line.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            engine.catalog().faults().forEach(context::warn);
            return parsed.asCommandLineList().getLast().<Subcommand>getCommand().execute(context);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (words.contains("--debug")) {
                e.printStackTrace(err);
            }
            return report(context, e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(CommandContext context, Throwable failure) {
        switch (failure) {
            case ProblemException wrong -> context.fail(wrong.problems());
            case InputException wrong ->
                context.fail(List.of(new Problem(Place.of("leaven"), wrong.reason(), wrong.remedy())));
            case CommandLine.ParameterException wrong -> context.fail(List.of(usage(wrong)));
            case CancellationException stopped -> {
                context.fail("Stopped.");
                return INTERRUPTED;
            }
            default -> {
                context.fail(
                        failure instanceof RunException
                                ? String.valueOf(failure.getMessage())
                                : "Leaven failed: " + failure
                                        + ". Run it again with --debug, and report what it prints.");
                return FAILED;
            }
        }
        return WRONG_INPUT;
    }

    private static Problem usage(CommandLine.ParameterException wrong) {
        CommandLine.Model.CommandSpec command = wrong.getCommandLine().getCommandSpec();
        String help = "'" + command.qualifiedName() + " --help' shows how to call it.";
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().getFirst();
            boolean isCommand = command.parent() == null && !word.startsWith("-");
            Optional<String> near = Spelling.nearest(
                    word, isCommand ? commands().keySet() : command.optionsMap().keySet());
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
