package org.leaven.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.report.HtmlReport;
import org.leaven.data.report.RunReport;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;
import org.leaven.model.Comparison;
import org.leaven.model.Study;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.compare.Comparisons;
import org.leaven.study.execution.ExecutionOptions;
import org.leaven.study.execution.Studies;
import picocli.CommandLine;

/** {@code leaven report}. */
@CommandLine.Command(
        description = "Writes one self-contained HTML file about a design, one of its studies, or a saved comparison.")
public final class ReportCommand extends BuiltInCommand {
    @CommandLine.Parameters(paramLabel = "FILE", description = "A design or a saved comparison.")
    private Path path = Path.of("");

    @CommandLine.Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The report (default: the file's name with .html, in this folder).")
    private @Nullable Path out;

    @CommandLine.Option(
            names = "--study",
            paramLabel = "NAME",
            description = "Reports this saved study in place of a run.")
    private @Nullable String study;

    @CommandLine.Mixin
    private Overrides overrides = new Overrides();

    @Override
    int execute(Terminal terminal) {
        ModelFile file = DesignInput.read(terminal.engine(), path, terminal::warn);
        Path named = Path.of(path.getFileName().toString().replaceFirst("\\.\\w+$", "") + ".html");
        Path given = Objects.requireNonNullElse(out, named);
        Path target = Files.isDirectory(given) ? given.resolve(named) : given;
        if (target.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize())) {
            throw new ProblemException(
                    Place.of("--out"), "The report would replace the file that it is about.", "Name another file.");
        }
        try (ProgressBar progress = new ProgressBar(terminal)) {
            UserFiles.write(target, report(terminal.engine(), file, progress).toString());
        }
        terminal.print(() -> Map.of("file", target.toString()), page -> page.line("Wrote " + target));
        return 0;
    }

    private HtmlReport report(Engine engine, ModelFile file, Progress progress) {
        String name = study;
        if (name != null) {
            Study saved = Studies.named(file, name);
            return Studies.report(
                    engine,
                    file,
                    saved,
                    overrides::apply,
                    Studies.run(engine, file, saved, overrides::apply, ExecutionOptions.here(progress)));
        } else if (file.root() instanceof Comparison) {
            return Comparisons.report(engine, file, path.toAbsolutePath().getParent(), overrides::apply, progress);
        }
        return RunReport.of(engine, file.root(), overrides.apply(Snapshot.of(file)), progress);
    }
}
