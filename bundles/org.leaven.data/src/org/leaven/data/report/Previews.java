package org.leaven.data.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.EquilibriumConstant;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Plots of single parts of a design, to show beside their fields. */
public final class Previews {
    private static final int POINTS = 201;
    private static final int MOST_CYCLES = 20;
    private static final double WARMEST = 333.15;
    private static final double COLDEST = 273.15;

    /** In mol/m3, at 25 degC. */
    private static final double OXYGEN_UNDER_AIR = 0.258;

    private Previews() {}

    /**
     * The rate of a process against one species or against {@code temperature}, with all else as supplied.
     *
     * @param typical a concentration, in SI units, for each species that the design does not supply
     */
    public static LinePlot rate(
            Snapshot part, ProcessSpec process, String against, ToDoubleFunction<SpeciesSpec> typical) {
        ToDoubleFunction<SpeciesSpec> level = species -> level(
                part, species, one -> one.isExcess() && !one.id().equals(against) ? 0 : typical.applyAsDouble(one));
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
                                    case LIQUID -> ofLiquid(part, (Reference) symbol);
                                }))
                .toArray();
        Unit across = varied.map(SpeciesSpec::unit).orElse(Unit.parse("degC"));
        Unit up = process.unit() instanceof Unit own
                ? own
                : Unit.parse(process.dimension().times(Dimension.TIME) + "/h");
        String held = part.species().stream()
                .filter(one -> !one.id().equals(against)
                        && !one.isExcess()
                        && process.rate().expression().symbols().stream()
                                .anyMatch(symbol -> symbol.name().equals(one.id())))
                .map(one -> one.id() + " " + new Quantity(level.applyAsDouble(one), one.unit()).format(3))
                .collect(Collectors.joining(", "));
        boolean readsLiquid = process.rate().expression().symbols().stream()
                .anyMatch(symbol -> ((Reference) symbol).kind() == Reference.Kind.LIQUID);
        return new LinePlot(
                process.name() + (readsLiquid ? ", in 1 L of water at pH 7 and 25 degC" : ""),
                Output.heading(varied.map(SpeciesSpec::label).orElse("Temperature"), across)
                        + (held.isEmpty() ? "" : ", at " + held),
                Output.heading("Rate", up),
                List.of(new Curve(
                        process.name(), ResultFigures.in(across, x), ResultFigures.in(up, y), Curve.Style.LINE, 0)));
    }

    /** The most of a species that the design starts with, feeds or holds. */
    private static double level(Snapshot part, SpeciesSpec species, ToDoubleFunction<SpeciesSpec> typical) {
        DoubleStream given = Stream.of("initial", "feed", "bulk")
                .flatMap(how -> part.settings().withKey(species.settingKey(how)).stream())
                .mapToDouble(one ->
                        one.measure().unit().dimension().equals(species.unit().dimension())
                                ? one.si()
                                : one.si() * ofLiquid(part, Reference.OXYGEN_UNDER_AIR));
        DoubleStream computed = Stream.ofNullable(part.operation().initials().get(species.settingKey("initial")))
                .mapToDouble(formula -> formula.expression().evaluate(symbol -> valueOf(part, symbol.name())));
        return DoubleStream.concat(given, computed)
                .filter(value -> value > 0)
                .max()
                .orElseGet(() -> typical.applyAsDouble(species));
    }

    /** Of a name in an initial formula; NaN if it is neither a parameter nor a species with a given initial value. */
    private static double valueOf(Snapshot part, String name) {
        String id = part.findSpecies(name).map(one -> one.settingKey("initial")).orElse(name);
        return part.settings().all().stream()
                .filter(one -> one.key().equals(id) || one.id().equals(id))
                .mapToDouble(Setting::si)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Only a run knows the liquid, so a preview takes a litre of water at pH 7 and 25 degC. */
    private static double ofLiquid(Snapshot part, Reference property) {
        String[] form = property.name().split(":");
        if (form.length == 2) {
            List<EquilibriumConstant> steps =
                    part.findSpecies(form[0]).orElseThrow().chemistry().dissociations();
            double[] weights = new double[steps.size() + 1];
            Arrays.setAll(
                    weights,
                    lost -> lost == 0
                            ? 1
                            : weights[lost - 1] * steps.get(lost - 1).value() / 1e-7);
            return weights[Integer.parseInt(form[1])] / Arrays.stream(weights).sum();
        } else if (property.equals(Reference.OXYGEN_UNDER_AIR)) {
            return OXYGEN_UNDER_AIR
                    / part.findOxygen().orElseThrow().chemistry().moles();
        }
        return property.equals(Reference.PH) ? 7 : 1e-3;
    }

    /** What a schedule of points does over the duration. */
    public static LinePlot schedule(Snapshot design, Drive.Points table) {
        Setting target = design.settings().get(table.target());
        double duration = design.settings().get("operation.duration").si();
        List<double[]> points = new ArrayList<>();
        trace(table, target.si(), Math.min(duration, MOST_CYCLES * table.period()), points);
        return overTime(
                design,
                target,
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    /**
     * What a formula schedule did in a run of the design. Only a run knows the series that the formula reads, and has
     * samples at its switches and peaks.
     *
     * @return empty if the run does not use the parameter
     */
    public static Optional<LinePlot> schedule(Snapshot design, Drive.Rule rule, Outline outline, Result run) {
        Setting target = design.settings().get(rule.target());
        // A reactor may have a series of its own, such as a predicted kLa, by the name of a parameter that it ignores.
        return run.findSeries(design.settings().shortestId(target))
                .filter(series -> outline.used().contains(target.key()))
                .map(series -> overTime(design, target, run.times(), series.values()));
    }

    private static LinePlot overTime(Snapshot design, Setting target, double[] times, double[] values) {
        Unit time = design.settings().get("operation.duration").unit();
        Curve curve = new Curve(
                target.id(),
                ResultFigures.in(time, times),
                ResultFigures.in(target.unit(), values),
                Curve.Style.LINE,
                0);
        return new LinePlot(
                target.id(), Output.heading("Time", time), Output.heading(target.id(), target.unit()), List.of(curve));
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
