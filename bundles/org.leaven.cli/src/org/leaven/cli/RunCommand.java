package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.data.report.Csv;
import org.leaven.data.report.OutputFolder;
import org.leaven.data.report.ResultTables;
import org.leaven.engine.Engine;
import org.leaven.engine.MeshError;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.formula.Spelling;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.fit.Experiments;
import picocli.CommandLine;

/** {@code leaven run}. */
@CommandLine.Command(description = "Simulates a design and prints a summary.")
public final class RunCommand extends BuiltInCommand {
    @CommandLine.Parameters(
            paramLabel = "DESIGN",
            description = "A .leaven file, or a model that can be imported, such as SBML.")
    private Path file = Path.of("");

    @CommandLine.Mixin
    private Overrides overrides = new Overrides();

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Writes series, fields and metrics as CSV, and plots as SVG.")
    private @Nullable Path folder;

    @CommandLine.Option(
            names = "--points",
            paramLabel = "N",
            description = "Output times for --out (default: ${DEFAULT-VALUE}).")
    private int points = Engine.DEFAULT_POINTS;

    @CommandLine.Option(
            names = "--mesh-error",
            description =
                    "Runs again on three meshes, up to four times as fine, and estimates each metric's mesh error.")
    private boolean meshError;

    @CommandLine.Option(
            names = "--at",
            paramLabel = "TIMES",
            description = "Prints the series at these times: FROM..TO:COUNT, or a list with commas.")
    private @Nullable String times;

    @CommandLine.Option(
            names = "--show",
            split = ",",
            paramLabel = "ID",
            description = "Adds an optional series, such as a definition or rate.growth. It repeats.")
    private List<String> shown = new ArrayList<>();

    @CommandLine.Option(
            names = "--experiment",
            paramLabel = "NAME",
            description = "Runs the design as in this experiment, with its measurements in the plots.")
    private @Nullable String experiment;

    @Override
    int execute(Terminal terminal) {
        Engine engine = terminal.engine();
        List<String> warnings = new ArrayList<>();
        Snapshot asked = design(terminal, warnings);
        // JSON and files have all the usual optional series, which would swamp a summary.
        Snapshot design = !meshError && (folder != null || terminal.json()) ? asked.withAllSeries() : asked;
        Optional<SampleTimes> at = Optional.ofNullable(times)
                .map(text -> new SampleTimes(
                        text,
                        Objects.requireNonNull(
                                design.settings().get("operation.duration").quantity())));
        Path out = folder;
        Result result;
        Result sampled;
        MeshError mesh;
        try (ProgressBar progress = new ProgressBar(terminal)) {
            sampled = at.isPresent()
                    ? at.get().sample(engine, design, progress)
                    : out == null
                            ? engine.sample(design, new double[0], progress)
                            : engine.run(design, points, progress);
            result = at.isPresent() && out != null ? engine.run(design, points, progress) : sampled;
            mesh = meshError
                    ? MeshError.estimate(engine, design, result, progress)
                    : new MeshError(Map.of(), Map.of(), List.of());
        } catch (RunException e) {
            throw new RunException(file + ":", String.valueOf(e.getMessage()), e);
        }
        warnings.addAll(result.warnings());
        warnings.addAll(mesh.warnings());
        at.ifPresent(chosen -> chosen.warnings(sampled).forEach(warnings::add));
        terminal.write(out, files -> {
            write(files, design.name(), result, engine.outline(asked).series());
            at.ifPresent(chosen -> files.add("series-at", Csv.of(chosen.table(sampled))));
        });
        terminal.print(
                () -> {
                    Map<String, Object> document =
                            Findings.map("design", design.name(), "metrics", result.metrics(), "warnings", warnings);
                    at.ifPresent(chosen -> document.put("series", chosen.json(sampled)));
                    if (meshError) {
                        document.put("meshError", mesh.errors());
                        document.put("meshOrder", mesh.orders());
                    }
                    return document;
                },
                page -> {
                    new RunSummary(design, result, mesh.errors()).print(page, warnings);
                    at.ifPresent(
                            chosen -> page.line("").table(chosen.table(sampled).shown()));
                });
        return 0;
    }

    /** The optional series that nobody named get a table of their own, so that series.csv keeps its columns. */
    private static void write(OutputFolder files, String name, Result result, List<Output> named) {
        files.add(name, result.withOnly(named::contains));
        if (result.series().size() > named.size()) {
            files.add("optional-series", ResultTables.series(result.withOnly(output -> !named.contains(output))));
        }
    }

    private Snapshot design(Terminal terminal, List<String> notes) {
        ModelFile model = DesignInput.read(terminal.engine(), file, notes::add);
        Snapshot design = overrides.apply(Snapshot.of(model));
        if (experiment instanceof String name) {
            Experiments.Run run = Experiments.run(terminal.engine(), model, name, overrides::apply);
            notes.addAll(run.notes());
            design = run.design();
        }
        List<String> known = shown.isEmpty()
                ? List.of()
                : terminal.engine().outline(design).allSeries().stream()
                        .map(Output::id)
                        .toList();
        for (String id : shown) {
            if (!known.contains(id)) {
                throw new ProblemException(
                        Place.of("--show"),
                        "The design has no series " + Spelling.quote(id) + ".",
                        Spelling.remedy(id, known));
            }
        }
        return times != null && design.isNetwork()
                ? design.withSeries(shown).withSeriesOfAllNames()
                : design.withSeries(shown);
    }
}
