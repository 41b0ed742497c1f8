package org.leaven.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.engine.Catalog;
import org.leaven.engine.Progress;
import org.leaven.model.Comparison;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.study.compare.Comparisons;
import picocli.CommandLine;

/** {@code leaven compare}. */
@CommandLine.Command(description = "Shows the metrics of designs side by side, and the inputs that differ.")
public final class CompareCommand extends FindingsCommand {
    @CommandLine.Parameters(
            paramLabel = "DESIGN",
            arity = "1..*",
            description = "Two or more designs, or one saved comparison.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Option(
            names = "--baseline",
            paramLabel = "N",
            description = "The design to measure against, counted from 1.")
    private @Nullable String baseline;

    @CommandLine.Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Saves the comparison, for the workbench or a later call.")
    private @Nullable Path saved;

    @CommandLine.Mixin
    private Overrides overrides = new Overrides();

    @Override
    Findings find(Terminal terminal, Progress progress) {
        Catalog catalog = terminal.engine().catalog();
        Path target = saved;
        if (target != null && (Files.exists(target) || files.size() == 1)) {
            throw new ProblemException(
                    Place.of("--save"),
                    "It makes a new file from two or more designs.",
                    "Name the designs, and a file that does not exist.");
        }
        Path anchor = files.size() == 1 ? files.getFirst() : target == null ? Path.of("comparison") : target;
        Path folder = Objects.requireNonNullElse(anchor.getParent(), Path.of(""));
        ModelFile file = files.size() == 1
                ? ModelFile.read(anchor, catalog)
                : ModelFile.parse("the comparison", ModelFile.textOf(Comparisons.of(files, folder)), catalog);
        if (baseline != null && file.root() instanceof Comparison comparison) {
            comparison.setBaseline(baseline);
        }
        Findings findings = Comparisons.run(terminal.engine(), file, folder, overrides::apply, progress);
        if (target != null) {
            file.save(target);
        }
        return findings;
    }
}
