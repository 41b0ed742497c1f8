package org.leaven.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Output;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Plots of what a design says, which need no run. */
public final class Previews {
    private static final int POINTS = 201;
    private static final int MOST_CYCLES = 20;
    private static final double WARMEST = 333.15;
    private static final double COLDEST = 273.15;

    private Previews() {}

    /**
     * The rate of a process against one species or against {@code temperature}, with all else as supplied.
     *
     * @param typical a concentration, in SI units, for each species that the design does not supply
     */
    public static LinePlot rate(
            Snapshot part, ProcessSpec process, String against, ToDoubleFunction<SpeciesSpec> typical) {
        ToDoubleFunction<SpeciesSpec> level = species -> Stream.of("initial", "feed", "bulk")
                .flatMap(how -> part.settings().withKey(species.settingKey(how)).stream())
                .mapToDouble(Setting::si)
                .filter(value -> value > 0)
                .max()
                .orElseGet(() -> typical.applyAsDouble(species));
        Optional<SpeciesSpec> varied = part.findSpecies(against);
        double low = varied.isPresent() ? 0 : COLDEST;
        double high = varied.map(species -> 2 * level.applyAsDouble(species)).orElse(WARMEST);
        double[] x = IntStream.range(0, POINTS)
                .mapToDouble(i -> low + (high - low) * i / (POINTS - 1))
                .toArray();
        double[] y = Arrays.stream(x)
                .map(at -> process.rate()
                        .expression()
                        .evaluate(symbol -> symbol.name().equals(against)
                                ? at
                                : switch (((Reference) symbol).kind()) {
                                    case SETTING ->
                                        part.settings().get(symbol.name()).si();
                                    case SPECIES ->
                                        level.applyAsDouble(
                                                part.findSpecies(symbol.name()).orElseThrow());
                                    case TEMPERATURE ->
                                        part.settings()
                                                .withKey("operation.temperature")
                                                .map(Setting::si)
                                                .orElse(303.15);
                                    case TIME -> 0;
                                }))
                .toArray();
        Unit across = varied.map(SpeciesSpec::unit).orElse(Unit.parse("degC"));
        Unit up = Unit.parse(process.dimension().times(Dimension.TIME) + "/h");
        return new LinePlot(
                process.name(),
                Output.heading(varied.map(SpeciesSpec::label).orElse("Temperature"), across),
                Output.heading("Rate", up),
                List.of(new Curve(
                        process.name(), ResultFigures.in(across, x), ResultFigures.in(up, y), Curve.Style.LINE, 0)));
    }

    /** What a schedule does over the duration. Settings in its formula stand at their own values. */
    public static LinePlot schedule(Snapshot design, Drive drive) {
        Setting target = design.settings().get(drive.target());
        Setting duration = design.settings().get("operation.duration");
        List<double[]> points = new ArrayList<>();
        if (drive instanceof Drive.Points table) {
            trace(table, target.si(), Math.min(duration.si(), MOST_CYCLES * table.period()), points);
        } else if (drive instanceof Drive.Rule rule) {
            for (int i = 0; i < POINTS; i++) {
                double time = duration.si() * i / (POINTS - 1);
                points.add(new double[] {
                    time,
                    rule.formula()
                            .expression()
                            .evaluate(symbol -> symbol.name().equals("time")
                                    ? time
                                    : design.settings().get(symbol.name()).si())
                });
            }
        }
        Curve curve = new Curve(
                target.id(),
                points.stream()
                        .mapToDouble(point -> duration.unit().fromSi(point[0]))
                        .toArray(),
                points.stream()
                        .mapToDouble(point -> target.unit().fromSi(point[1]))
                        .toArray(),
                Curve.Style.LINE,
                0);
        return new LinePlot(
                target.id(),
                Output.heading("Time", duration.unit()),
                Output.heading(target.id(), target.unit()),
                List.of(curve));
    }

    private static void trace(Drive.Points table, double own, double end, List<double[]> points) {
        double first = table.times().getFirst() > 0 ? own : table.values().getFirst();
        points.add(new double[] {0, first});
        for (double start = 0; points.getLast()[0] < end; start += table.period()) {
            for (int i = 0; i <= table.times().size() && points.getLast()[0] < end; i++) {
                boolean wraps = i == table.times().size();
                double time = start + (wraps ? table.period() : table.times().get(i));
                double value = wraps ? first : table.values().get(i);
                double[] last = points.getLast();
                double reached = Math.min(time, end);
                double share = table.ramps() && time > last[0] ? (reached - last[0]) / (time - last[0]) : 0;
                points.add(new double[] {reached, last[1] + share * (value - last[1])});
                if (time < end) {
                    points.add(new double[] {time, value});
                }
            }
        }
    }
}
