package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.engine.Engine;
import org.leaven.engine.MeshError;
import org.leaven.engine.Metric;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.engine.Series;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.model.snapshot.Snapshot;
import picocli.CommandLine;

/** {@code leaven run}. */
@CommandLine.Command(description = "Simulates a design and prints a summary.")
public final class RunCommand extends BuiltInCommand {
    @CommandLine.Parameters(paramLabel = "DESIGN", description = "A .leaven file.")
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

    @Override
    int execute(Terminal terminal) {
        Snapshot design = overrides.load(terminal, file);
        Engine engine = terminal.engine();
        Path out = folder;
        Result result;
        MeshError mesh;
        try (ProgressBar progress = new ProgressBar(terminal)) {
            result =
                    out == null ? engine.sample(design, new double[0], progress) : engine.run(design, points, progress);
            mesh = meshError
                    ? MeshError.estimate(engine, design, result, progress)
                    : new MeshError(Map.of(), Map.of(), List.of());
        } catch (RunException e) {
            throw new RunException(file + ":", String.valueOf(e.getMessage()), e);
        }
        List<String> warnings = Stream.concat(result.warnings().stream(), mesh.warnings().stream())
                .toList();
        terminal.write(out, files -> files.add(design.name(), result));
        terminal.print(
                () -> {
                    Map<String, Object> document =
                            Findings.map("design", design.name(), "metrics", result.metrics(), "warnings", warnings);
                    if (meshError) {
                        document.put("meshError", mesh.errors());
                        document.put("meshOrder", mesh.orders());
                    }
                    return document;
                },
                page -> summarize(page, design, result, mesh.errors(), warnings));
        return 0;
    }

    private static void summarize(
            TextPage page, Snapshot design, Result result, Map<String, Quantity> errors, List<String> warnings) {
        page.line(design.name());
        page.line(design.reactor() + ", " + result.end() + " simulated in " + result.steps() + " steps")
                .line("");
        List<List<String>> series = new ArrayList<>(List.of(List.of("series", "final", "min", "max", "unit")));
        for (Series one : result.series()) {
            List<String> row = new ArrayList<>(List.of(one.output().id()));
            Metric highest = result.metrics().get("max." + one.output().id());
            // The least of a concentration can matter, and the run itself shows as zero what it cannot resolve.
            boolean isConcentration = design.species().stream()
                    .anyMatch(species -> species.unit().equals(one.output().unit()));
            for (String kind : List.of("final.", "min.", "max.")) {
                Metric metric = result.metrics().get(kind + one.output().id());
                boolean rounding = !isConcentration
                        && metric != null
                        && highest != null
                        && Math.abs(metric.quantity().si())
                                < Math.ulp(highest.quantity().si());
                row.add(rounding ? "0" : number(metric, errors));
            }
            row.add(one.output().unit().symbol());
            series.add(row);
        }
        page.table(series).line("");
        page.table(result.metrics().values().stream()
                .filter(metric -> !metric.isOfSeries() && !metric.isTotal())
                .map(metric -> List.of(
                        metric.id(),
                        number(metric, errors) + " " + metric.quantity().unit(),
                        metric.label()))
                .toList());
        if (!warnings.isEmpty()) {
            page.line("");
            warnings.forEach(warning -> page.paragraph("warning: " + warning));
        }
    }

    private static String number(@Nullable Metric metric, Map<String, Quantity> errors) {
        if (metric == null) {
            return "-";
        }
        Quantity error = errors.get(metric.id());
        return Numbers.format(metric.quantity().value())
                + (error == null || error.si() == 0 ? "" : " ±" + Numbers.format(error.value(), 1));
    }
}
