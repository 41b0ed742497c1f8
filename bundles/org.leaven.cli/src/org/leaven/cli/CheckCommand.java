package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.leaven.data.Findings;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.study.execution.Studies;
import picocli.CommandLine;

/** {@code leaven check}. */
@CommandLine.Command(description = "Validates designs, organisms and supports without running them.")
final class CheckCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "FILE", arity = "1..*", description = ".leaven files.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Mixin
    private Overrides overrides = new Overrides();

    private record Verdict(Path file, List<Problem> problems, List<String> warnings) {}

    @Override
    int execute(CommandContext context) {
        List<Verdict> verdicts =
                files.stream().map(file -> check(context, file)).toList();
        verdicts.forEach(verdict -> context.complain(verdict.problems));
        context.print(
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

    private Verdict check(CommandContext context, Path file) {
        try {
            List<String> warnings = context.engine().check(overrides.load(context, file));
            return new Verdict(
                    file,
                    Studies.check(
                            context.engine(),
                            ModelFile.read(file, context.engine().catalog())),
                    warnings);
        } catch (ProblemException e) {
            return new Verdict(file, e.problems(), List.of());
        }
    }
}
