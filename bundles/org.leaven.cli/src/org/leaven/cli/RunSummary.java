package org.leaven.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.report.PlantParts;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.StatisticSpec;

/**
 * What {@code run} prints. The series of a plant stand by part, and its effluents and the statistics last, where they stay in sight.
 *
 * @param errors of the mesh, by metric
 */
record RunSummary(Snapshot design, Result result, Map<String, Quantity> errors) {
    void print(TextPage page, List<String> warnings) {
        page.line(design.name());
        page.line(PlantParts.reactors(design) + ", " + result.end() + " simulated in " + result.steps() + " steps");
        List<NodeSpec> parts = design.plant().nodes();
        parts.stream()
                .filter(part -> !(part instanceof NodeSpec.Outlet))
                .forEach(part -> series(page, Optional.of(part)));
        series(page, Optional.empty());
        parts.reversed().stream()
                .filter(NodeSpec.Outlet.class::isInstance)
                .forEach(part -> series(page, Optional.of(part)));
        Set<String> statistics = design.operation().statistics().stream()
                .map(StatisticSpec::name)
                .collect(Collectors.toSet());
        page.line("").table(metrics(id -> !statistics.contains(id)));
        page.section("Statistics", metrics(statistics::contains));
        if (!warnings.isEmpty()) {
            page.line("");
            warnings.forEach(warning -> page.paragraph("warning: " + warning));
        }
    }

    /** @param part empty for the series of no part */
    private void series(TextPage page, Optional<NodeSpec> part) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("series", "final", "min", "max", "unit")));
        result.series().stream()
                .map(Series::output)
                .filter(one -> PlantParts.of(design, one.id()).equals(part))
                .forEach(one -> rows.add(row(one)));
        if (!design.isPlant()) {
            page.line("").table(rows);
        } else if (rows.size() > 1) {
            page.section(
                    "Series of "
                            + part.map(one -> "the " + PlantParts.inWords(one))
                                    .orElse("the streams and the whole plant"),
                    rows);
        }
    }

    private List<String> row(Output series) {
        List<String> row = new ArrayList<>(List.of(series.id()));
        Metric highest = result.metrics().get("max." + series.id());
        // The least of a concentration can matter, and the run itself shows as zero what it cannot resolve.
        boolean isConcentration =
                design.species().stream().anyMatch(species -> species.unit().equals(series.unit()));
        for (String kind : List.of("final.", "min.", "max.")) {
            Metric metric = result.metrics().get(kind + series.id());
            boolean rounding = !isConcentration
                    && metric != null
                    && highest != null
                    && Math.abs(metric.quantity().si())
                            < 1e-14 * Math.abs(highest.quantity().si());
            row.add(rounding ? "0" : number(metric));
        }
        row.add(series.unit().symbol());
        return row;
    }

    private List<List<String>> metrics(Predicate<String> wanted) {
        return result.metrics().values().stream()
                .filter(metric -> !metric.isOfSeries() && !metric.isTotal() && wanted.test(metric.id()))
                .map(metric -> List.of(
                        metric.id(), number(metric) + " " + metric.quantity().unit(), metric.label()))
                .toList();
    }

    private String number(@Nullable Metric metric) {
        if (metric == null) {
            return "-";
        }
        Quantity error = errors.get(metric.id());
        return Numbers.format(metric.quantity().value())
                + (error == null || error.si() == 0 ? "" : " ±" + Numbers.format(error.value(), 1));
    }
}
