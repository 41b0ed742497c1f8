package org.leaven.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.data.read.ExperimentImport;
import org.leaven.data.read.ImportPlan;
import org.leaven.data.read.ImportSettings;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.TablePreview;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.compare.Comparisons;
import org.leaven.study.fit.Experiments;
import picocli.CommandLine;

/** Reads one table from the lab. */
@CommandLine.Command(description = "Shows how a table is read, or puts its columns into a design.")
public final class DataCommand extends FindingsCommand {
    @CommandLine.Parameters(paramLabel = "FILE", description = "CSV, TSV, xlsx, xls or ods.")
    private Path file = Path.of("");

    @CommandLine.Option(
            names = "--into",
            paramLabel = "DESIGN",
            description = "Adds columns to a design: as measurements of a series, or as the schedule of a parameter.")
    private @Nullable Path design;

    @CommandLine.Option(
            names = "--replace",
            description = "Lets the columns replace the measurements and schedules that the design has for them.")
    private boolean replace;

    @CommandLine.Option(
            names = "--replace-all",
            description = "The same, and removes the design's other measurements: for another experiment.")
    private boolean replaceAll;

    @CommandLine.Option(
            names = "--experiment",
            paramLabel = "NAME",
            description =
                    "With --into, gives the table to this experiment of the design, which may be a new one. --replace removes its other tables.")
    private String experiment = "";

    @CommandLine.Option(
            names = "--split",
            paramLabel = "COLUMN",
            description =
                    "With --into, makes an experiment of each label in this column; group does so for the labels over the columns.")
    private String split = "";

    @CommandLine.Option(
            names = "--save-settings",
            paramLabel = "FILE",
            description = "Saves the options for reading the table, for --settings.")
    private @Nullable Path saved;

    @CommandLine.Mixin
    private DataOptions options = new DataOptions();

    @Override
    Findings find(Terminal terminal, Progress progress) {
        LabTable table = options.read(file);
        Map<String, Object> done = new LinkedHashMap<>();
        if (!(design instanceof Path target)) {
            requireShown(table);
        } else if (experiment.isEmpty() && split.isEmpty()) {
            ImportPlan plan = importInto(terminal, target, table);
            plan.warnings(replaceAll).forEach(terminal::warn);
            done.putAll(Findings.map(
                    "warnings",
                    plan.warnings(replaceAll),
                    "measurements",
                    plan.measuredPoints(),
                    "schedules",
                    plan.scheduledPoints()));
        } else {
            done.putAll(addExperiments(terminal, target, table));
        }
        if (saved instanceof Path settings) {
            ImportSettings.save(options.describe(file), settings);
        }
        Findings preview = TablePreview.of(file.toString(), table);
        Map<String, Object> data = new LinkedHashMap<>(preview.data());
        data.putAll(done);
        return new Findings(preview.title(), preview.notes(), preview.tables(), preview.figures(), data);
    }

    /** Without a design, the table is only shown, and all of it must be clear. */
    private void requireShown(LabTable table) {
        if (replace || replaceAll || !experiment.isEmpty() || !split.isEmpty()) {
            throw new ProblemException(
                    Place.of(
                            replace
                                    ? "--replace"
                                    : replaceAll ? "--replace-all" : split.isEmpty() ? "--experiment" : "--split"),
                    replace || replaceAll
                            ? "There is no design to replace anything in."
                            : "There is no design to add an experiment to.",
                    "Name one with --into.");
        }
        ProblemException.throwIfAny(table.columns().stream()
                .flatMap(column -> column.ambiguity().stream())
                .map(open -> new Problem(Place.of(file.toString()), open.reason(), open.remedy()))
                .distinct()
                .toList());
    }

    /** Each experiment is read before the design is saved, so that one that cannot run changes nothing. */
    private Map<String, Object> addExperiments(Terminal terminal, Path target, LabTable table) {
        Engine engine = terminal.engine();
        DesignInput.requireOwn(engine, target);
        ModelFile model = ModelFile.read(target, engine.catalog());
        engine.outline(Snapshot.of(model));
        Data data = options.describe(file);
        data.setFile(Comparisons.relative(
                file.toAbsolutePath(), target.toAbsolutePath().getParent()));
        ExperimentImport plan =
                new ExperimentImport((Design) model.root(), table, data, experiment, split, replace || replaceAll);
        List<String> changes = plan.changes();
        plan.apply(Edits.DIRECT);
        ModelFile changed = ModelFile.parse(target.toString(), model.text(), engine.catalog());
        List<String> warnings = plan.names().stream()
                .flatMap(name -> Experiments.notes(engine, changed, name).stream())
                .distinct()
                .toList();
        model.save(target);
        changes.forEach(sentence -> terminal.err().println(TextPage.printable(sentence)));
        warnings.forEach(terminal::warn);
        return Findings.map("warnings", warnings, "experiments", List.copyOf(plan.names()));
    }

    private ImportPlan importInto(Terminal terminal, Path target, LabTable table) {
        ImportPlan done = DesignChange.of(terminal.engine(), target, (model, snapshot) -> {
            ImportPlan plan = new ImportPlan(
                    model, snapshot, terminal.engine().outline(snapshot), table, String.valueOf(file.getFileName()));
            if (!plan.losses().isEmpty() && !replace && !replaceAll) {
                throw new ProblemException(
                        Place.of(target.toString()),
                        "The import would replace " + String.join("; ", plan.losses()) + ".",
                        "Add --replace if the table corrects the same experiment, or --replace-all if it is another"
                                + " and all earlier measurements are to go. To keep both, give each table an --experiment.");
            }
            plan.apply(Edits.DIRECT, replaceAll);
            return plan;
        });
        done.additions().forEach(sentence -> terminal.err().println(TextPage.printable(sentence)));
        return done;
    }
}
