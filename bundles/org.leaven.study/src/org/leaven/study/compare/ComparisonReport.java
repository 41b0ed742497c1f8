package org.leaven.study.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.HtmlReport;
import org.leaven.data.report.RunReport;
import org.leaven.engine.Engine;
import org.leaven.formula.units.Numbers;
import org.leaven.model.snapshot.Snapshot;

/** The report of a comparison: how the designs differ and what comes of it, and then everything else. */
final class ComparisonReport {
    private static final int MOST_NAMED = 6;
    private static final int MOST_KEY_ROWS = 10;
    private static final int MOST_PANELS = 4;
    private static final int MOST_DRAWINGS = 4;

    private ComparisonReport() {}

    static HtmlReport of(Engine engine, List<ComparedDesign> members, Findings findings) {
        Table metrics = findings.tables().getFirst();
        Table inputs = findings.tables().getLast();
        Map<String, Snapshot> drawn = new LinkedHashMap<>();
        members.stream()
                .limit(MOST_DRAWINGS)
                .forEach(one -> drawn.put(one.label() + ": " + RunReport.reactor(engine, one.design()), one.design()));
        List<LinePlot> curves = findings.figures().stream()
                .filter(LinePlot.class::isInstance)
                .map(LinePlot.class::cast)
                .filter(plot -> !plot.isConstant())
                .limit(MOST_PANELS)
                .toList();
        String opening = "This report compares " + members.size() + " designs: "
                + members.stream().map(ComparedDesign::label).collect(Collectors.joining(", "))
                + ". Differences are in percent of " + findings.data().get("baseline") + ".";
        HtmlReport report = new HtmlReport(findings.title())
                .summary(List.of(opening, differences(inputs)), findings.notes(), keyFigures(members, metrics))
                .drawings(engine, drawn)
                .mainFigures(
                        curves.isEmpty() ? List.of() : List.of(LinePlot.stacked("Time courses", curves)), List.of())
                .details(
                        findings.figures().stream()
                                .filter(one -> curves.stream().noneMatch(shown -> shown == one))
                                .toList(),
                        findings.tables());
        members.forEach(one -> report.inputs(one.design(), one.outline()));
        return report;
    }

    private static String differences(Table inputs) {
        int count = inputs.rows().size();
        if (count == 0) {
            return "Their inputs are the same.";
        }
        return "They differ in " + (count == 1 ? "one input: " : count + " inputs: ")
                + inputs.head(MOST_NAMED).rows().stream()
                        .map(ComparisonReport::difference)
                        .collect(Collectors.joining("; "))
                + (count > MOST_NAMED ? "; and more." : ".");
    }

    /** An input with its values, unless those are too long for a sentence. */
    private static String difference(List<Object> row) {
        String values = row.stream()
                .skip(1)
                .map(Table::shown)
                .map(text -> text.isEmpty() ? "none" : text)
                .collect(Collectors.joining(" against ", " (", ")"));
        return row.getFirst() + (values.length() > 60 ? "" : values);
    }

    /** The first final values and metrics of the reactors, under their labels. Those that differ come first. */
    private static Table keyFigures(List<ComparedDesign> members, Table metrics) {
        Map<String, String> labels = new HashMap<>();
        members.forEach(one -> one.result().metrics().forEach((id, metric) -> labels.putIfAbsent(id, metric.label())));
        Function<List<Object>, Boolean> isAlike = row -> members.stream()
                        .flatMap(one -> Stream.ofNullable(
                                one.result().metrics().get(row.getFirst().toString())))
                        .map(metric -> Numbers.format(metric.quantity().si(), 5))
                        .distinct()
                        .count()
                < 2;
        return new Table(
                "Key figures",
                metrics.headings(),
                metrics.rows().stream()
                        .filter(row -> !row.getFirst().toString().matches("(min|max)\\..*|balanceError"))
                        .sorted(Comparator.comparing(isAlike))
                        .limit(MOST_KEY_ROWS)
                        .map(row -> Stream.<Object>concat(
                                        Stream.of(labels.getOrDefault(
                                                row.getFirst().toString(), "")),
                                        row.stream().skip(1))
                                .toList())
                        .toList());
    }
}
