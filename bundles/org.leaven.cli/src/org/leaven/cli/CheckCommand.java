package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.Studies;
import org.leaven.study.fit.Experiments;
import picocli.CommandLine;

/** {@code leaven check}. */
@CommandLine.Command(description = "Validates designs, organisms and supports without running them.")
public final class CheckCommand extends BuiltInCommand {
    @CommandLine.Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = ".leaven files, or models that can be imported.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Mixin
    private Overrides overrides = new Overrides();

    private record Verdict(Path file, List<Problem> problems, List<String> warnings) {}

    @Override
    int execute(Terminal terminal) {
        List<Verdict> verdicts =
                files.stream().map(file -> check(terminal, file)).toList();
        verdicts.forEach(verdict -> terminal.complain(verdict.problems));
        terminal.print(
                () -> Map.of(
                        "files",
                        verdicts.stream()
                                .map(verdict -> Findings.map(
                                        "file",
                                        verdict.file.toString(),
                                        "errors",
                                        verdict.problems,
                                        "warnings",
                                        verdict.warnings))
                                .toList()),
                page -> verdicts.forEach(verdict -> {
                    int count = verdict.problems.size();
                    page.line(verdict.file + ": "
                            + (count == 0 ? "valid" : count == 1 ? "1 problem" : count + " problems"));
                    verdict.warnings.forEach(warning -> page.line("  warning: " + warning));
                }));
        return verdicts.stream().allMatch(verdict -> verdict.problems.isEmpty()) ? 0 : LeavenCommand.WRONG_INPUT;
    }

    private Verdict check(Terminal terminal, Path file) {
        try {
            List<String> warnings = new ArrayList<>();
            ModelFile model = DesignInput.read(terminal.engine(), file, warnings::add);
            warnings.addAll(terminal.engine().check(overrides.apply(Snapshot.of(model))));
            List<Problem> problems = Stream.concat(
                            Studies.check(terminal.engine(), model).stream(),
                            Experiments.check(terminal.engine(), model, true).stream())
                    .distinct()
                    .toList();
            return new Verdict(file, problems, warnings);
        } catch (ProblemException e) {
            return new Verdict(file, e.problems(), List.of());
        }
    }
}
