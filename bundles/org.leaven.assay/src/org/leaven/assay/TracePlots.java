package org.leaven.assay;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leaven.data.plot.Band;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.read.Trace;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Output;
import org.leaven.formula.units.Unit;

/** The plots of an assay over time, in the unit of its data. */
final class TracePlots {
    private static final int POINTS = 400;

    private TracePlots() {}

    static LinePlot fitted(String label, Trace trace, DoubleUnaryOperator model, ReadingUnit reading) {
        Unit time = timeUnit(trace);
        String unit = trace.unit().symbol();
        double[] times = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> trace.times()[0] + (trace.times()[trace.size() - 1] - trace.times()[0]) * i / POINTS)
                .toArray();
        DoubleUnaryOperator shown = si -> reading.shown(unit, si);
        return new LinePlot(
                label,
                Output.heading("Time", time),
                Output.heading(label, Unit.parse(reading.symbolFor(unit))),
                List.of(
                        new Curve(
                                        "measured",
                                        ResultFigures.in(time, trace.times()),
                                        Arrays.stream(trace.values()).map(shown).toArray(),
                                        Curve.Style.MARKERS,
                                        1)
                                .thinned(),
                        new Curve(
                                "fitted",
                                ResultFigures.in(time, times),
                                Arrays.stream(times).map(model).map(shown).toArray(),
                                Curve.Style.LINE,
                                0)));
    }

    static LinePlot banded(
            String label, String unit, Trace trace, double[] values, double[] halfWidths, ReadingUnit reading) {
        List<Curve> edges = IntStream.of(-1, 0, 1)
                .mapToObj(side -> new Curve(
                                label,
                                ResultFigures.in(timeUnit(trace), trace.times()),
                                IntStream.range(0, values.length)
                                        .mapToDouble(i ->
                                                reading.shown(unit, values[i] + (side == 0 ? 0 : side * halfWidths[i])))
                                        .toArray(),
                                Curve.Style.LINE,
                                0)
                        .thinned())
                .toList();
        return new LinePlot(
                        label,
                        Output.heading("Time", timeUnit(trace)),
                        Output.heading(label, Unit.parse(reading.symbolFor(unit))),
                        List.of(edges.get(1)))
                .withBands(List.of(new Band(
                        "95 % band",
                        edges.getFirst().x(),
                        edges.getFirst().y(),
                        edges.getLast().y(),
                        0)));
    }

    private static Unit timeUnit(Trace trace) {
        double end = trace.times()[trace.size() - 1];
        return Unit.parse(end <= 900 ? "s" : end <= 7200 ? "min" : end <= 5 * 86400 ? "h" : "d");
    }
}
