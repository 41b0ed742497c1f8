package org.leaven.study.optimize;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Output;

/**
 * The points at which neither of two objectives can gain without the other losing.
 *
 * @param outputs the varied parameters, and then the metrics
 * @param rows the outputs at each point, in SI units
 */
record ParetoFront(List<Output> outputs, List<double[]> rows, Output first, Output second) {
    /** @param data about each point, for programs */
    Findings findings(String title, int parameters, List<Map<String, Object>> data) {
        List<Output> columns = Stream.concat(outputs.stream().limit(parameters), Stream.of(first, second))
                .distinct()
                .toList();
        Table table = new Table(
                "Pareto front",
                columns.stream()
                        .map(output -> Output.heading(output.id(), output.unit()))
                        .toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .<Object>map(output -> shown(row, output))
                                .toList())
                        .toList());
        LinePlot plot = new LinePlot(
                "Pareto front",
                second.heading(),
                first.heading(),
                List.of(curve("front", Curve.Style.LINE), curve("", Curve.Style.MARKERS)));
        List<String> notes = rows.size() == 1
                ? List.of("The two objectives do not conflict: one point is best in both.")
                : List.of();
        return new Findings(
                title, notes, List.of(table), List.of(plot), Findings.map("front", data, "warnings", notes));
    }

    private double shown(double[] row, Output output) {
        return output.unit().fromSi(row[outputs.indexOf(output)]);
    }

    private Curve curve(String label, Curve.Style style) {
        return new Curve(
                label,
                rows.stream().mapToDouble(row -> shown(row, second)).toArray(),
                rows.stream().mapToDouble(row -> shown(row, first)).toArray(),
                style,
                0);
    }
}
