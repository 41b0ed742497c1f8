package org.leaven.tests.sbml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** One time course of the SBML Test Suite: a model, its settings and its results. */
record SuiteCase(Path folder) {
    /** The first value that is off; empty if all are right. */
    Optional<String> fault() throws IOException {
        Map<String, String> settings = new HashMap<>();
        Files.readAllLines(file("-settings.txt")).stream()
                .map(line -> line.split(":", 2))
                .filter(sides -> sides.length == 2)
                .forEach(sides -> settings.put(sides[0], sides[1].strip()));
        List<String[]> rows = Files.readAllLines(file("-results.csv")).stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split("\\s*,\\s*"))
                .toList();
        double duration = Double.parseDouble(settings.get("duration"));
        double[] times = IntStream.range(0, rows.size() - 1)
                .mapToDouble(i -> duration * i / (rows.size() - 2))
                .toArray();
        Snapshot design = Designs.with(
                Snapshot.of(ModelExchange.read(Designs.ENGINE, file(".xml"), "").file()),
                "tolerance=1e-8",
                "duration=" + 1.01 * duration + " s");
        Result result = Designs.ENGINE.sample(design.withAllSeries().withSeriesOfAllNames(), times, Progress.NONE);
        List<String> amounts = List.of(settings.get("amount").split("\\s*,\\s*"));
        for (int column = 1; column < rows.getFirst().length; column++) {
            String id = rows.getFirst()[column] + (amounts.contains(rows.getFirst()[column]) ? ".amount" : "");
            Series series = result.findSeries(id).orElse(null);
            if (series == null || series.values().length != times.length) {
                return Optional.of(id + " is missing");
            }
            for (int i = 0; i < times.length; i++) {
                String text = rows.get(i + 1)[column];
                double expected = text.matches("(?i).*(inf|nan)") ? Double.NaN : Double.parseDouble(text);
                double found = series.output().unit().fromSi(series.values()[i]);
                double allowed = Double.parseDouble(settings.get("absolute"))
                        + Double.parseDouble(settings.get("relative")) * Math.abs(expected);
                if (Double.isNaN(expected) ? Double.isFinite(found) : !(Math.abs(found - expected) <= allowed)) {
                    return Optional.of(id + " at " + times[i] + " is " + found + ", not " + text);
                }
            }
        }
        return Optional.empty();
    }

    private Path file(String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
