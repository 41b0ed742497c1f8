package org.leaven.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.leaven.cli.command.Command;
import org.leaven.engine.Catalog;
import org.leaven.engine.Contribution;
import org.leaven.study.execution.StudyKinds;
import picocli.CommandLine;

/** The commands that bundles contribute, and one for each kind of study that has no command of its own. */
final class InstalledCommands {
    private final Map<String, Contribution> declared;
    private final Map<String, Contribution> studies = new LinkedHashMap<>();
    private final OutOption out = new OutOption();

    InstalledCommands(Catalog catalog) {
        declared = catalog.contributions(Contribution.Point.COMMANDS);
        StudyKinds.all(catalog).stream()
                .filter(kind -> !declared.containsKey(kind.id()))
                .forEach(kind -> studies.put(kind.id(), kind));
    }

    List<String> names() {
        return Stream.concat(declared.keySet().stream(), studies.keySet().stream())
                .toList();
    }

    /** @throws RunException if its bundle is broken */
    CommandLine parser(String name) {
        Contribution origin = origin(name);
        return origin.call(() -> {
            Command command =
                    studies.containsKey(name) ? new ContributedStudyCommand(origin) : origin.create(Command.class);
            CommandLine parser = new CommandLine(command);
            CommandLine.Model.CommandSpec spec = parser.getCommandSpec();
            if (command instanceof ContributedStudyCommand study) {
                study.declare(spec);
            } else if (!(command instanceof BuiltInCommand)) {
                parser.addMixin("common", new CommonOptions());
                if (spec.findOption("--out") == null) {
                    parser.addMixin("out", out);
                }
            } else if (spec.findOption("--map") != null) {
                DataOptions.declare(spec);
            }
            return parser;
        });
    }

    /** Runs a command whose options have been parsed, and returns the exit status. */
    int execute(CommandLine parsed, Terminal terminal) {
        Command command = parsed.getCommand();
        try (TerminalContext context = new TerminalContext(terminal, out.folder)) {
            return command instanceof BuiltInCommand
                    ? command.execute(context)
                    : origin(parsed.getCommandName()).call(() -> command.execute(context));
        }
    }

    private Contribution origin(String name) {
        return Objects.requireNonNull(declared.containsKey(name) ? declared.get(name) : studies.get(name));
    }
}
