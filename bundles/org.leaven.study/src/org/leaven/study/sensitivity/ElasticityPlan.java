package org.leaven.study.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.BarPlot;
import org.leaven.data.plot.Figure;
import org.leaven.engine.Output;
import org.leaven.engine.RunException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.leaven.model.Sensitivity;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyPlan;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;
import org.leaven.study.variation.VariedParameter;

/** The local {@link Elasticity} of some metrics to each of some parameters. */
final class ElasticityPlan implements StudyPlan {
    private static final double TOLERANCE = 1e-7;
    private static final int MOST_BARS = 15;

    private final StudyContext context;
    private final List<Setting> settings;
    private final List<Output> metrics;
    private final List<String> notes = new ArrayList<>();

    ElasticityPlan(StudyContext context, Sensitivity study) {
        this.context = context;
        metrics = context.chosenMetrics(context.metrics(context.outline()));
        if (study.getVariations().isEmpty()) {
            settings = context.design().settings().all().stream()
                    .filter(this::isOrdinary)
                    .toList();
            String leftOut = context.design().settings().all().stream()
                    .filter(setting -> context.outline().used().contains(setting.key()) && !isOrdinary(setting))
                    .filter(setting -> setting.isSet() && setting.declaration().kind() == Declaration.Kind.QUANTITY)
                    .filter(setting -> !setting.owner().equals("solver"))
                    .map(context.design().settings()::shortestId)
                    .collect(Collectors.joining(", "));
            if (!leftOut.isEmpty()) {
                notes.add("Temperatures, and values that are zero or vary in time, are left out: " + leftOut + ".");
            }
            return;
        }
        List<VariedParameter> factors = VariedParameter.all(context, study, study.getVariations());
        for (int i = 0; i < factors.size(); i++) {
            if (!(Math.abs(factors.get(i).setting.si()) > 0)) {
                throw context.refuse(
                        study.getVariations().get(i),
                        "parameter",
                        "'" + factors.get(i).id + "' is zero or has no value, so it has no elasticity.",
                        "Give it a value, or sweep it.");
            } else if (!context.text(study.getVariations().get(i), "values").isEmpty()) {
                throw context.refuse(
                        study.getVariations().get(i),
                        "values",
                        "Local elasticities use no range.",
                        "Name the parameter alone, or use the method sobol.");
            }
        }
        factors.stream().flatMap(VariedParameter::notes).forEach(notes::add);
        settings = factors.stream().map(factor -> factor.setting).toList();
    }

    /** A temperature has no natural zero, and a driven setting no single value, so those are taken only if named. */
    private boolean isOrdinary(Setting setting) {
        return context.outline().used().contains(setting.key())
                && setting.declaration().kind() == Declaration.Kind.QUANTITY
                && Math.abs(setting.si()) > 0
                && !setting.owner().equals("solver")
                && !setting.unit().dimension().equals(Dimension.TEMPERATURE)
                && context.design().driveOf(setting.key()).isEmpty();
    }

    @Override
    public Findings run(TrialRunner runner) {
        Setting given = context.design().settings().get("solver.tolerance");
        Snapshot tight = given.isSet()
                ? context.design()
                : context.design().with(given.key(), TOLERANCE, context.design().reactorPlace());
        List<Trial> trials = runner.run(settings.size(), item -> differentiate(tight, settings.get(item), runner));
        Trial.failures(trials, "at the design's own values").ifPresent(notes::add);
        List<String> ids =
                settings.stream().map(context.design().settings()::shortestId).toList();
        ToDoubleBiFunction<Integer, Integer> elasticity =
                (i, metric) -> Elasticity.read(trials.get(i), metric).shown();
        List<Figure> figures = new ArrayList<>();
        Map<String, Object> data = new LinkedHashMap<>();
        for (int m = 0; m < metrics.size(); m++) {
            int metric = m;
            List<BarPlot.Bar> bars = IntStream.range(0, ids.size())
                    .mapToObj(i -> bar(ids.get(i), elasticity.applyAsDouble(i, metric)))
                    .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.value())))
                    .toList();
            Map<String, Elasticity> found = new LinkedHashMap<>();
            IntStream.range(0, ids.size()).forEach(i -> found.put(ids.get(i), Elasticity.read(trials.get(i), metric)));
            explain("'" + metrics.get(m).id() + "'", found);
            if (bars.stream().anyMatch(bar -> Double.isFinite(bar.value()))) {
                figures.add(new BarPlot(
                        metrics.get(m).id(),
                        "Elasticity (% change for 1 % more)",
                        bars.stream().limit(MOST_BARS).toList()));
            }
            Map<String, Double> ranked = new LinkedHashMap<>();
            bars.forEach(bar -> ranked.put(bar.label(), bar.value()));
            data.put(metrics.get(m).id(), ranked);
        }
        List<List<Object>> rows = IntStream.range(0, ids.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(elasticity.applyAsDouble(i, 0))))
                .map(i -> Stream.<Object>concat(
                                Stream.of(ids.get(i)),
                                IntStream.range(0, metrics.size())
                                        .mapToObj(m -> Math.rint(1e4 * elasticity.applyAsDouble(i, m)) / 1e4))
                        .toList())
                .toList();
        Table table = new Table(
                "Elasticities",
                Stream.concat(Stream.of("parameter"), metrics.stream().map(Output::id))
                        .toList(),
                rows);
        return new Findings(
                context.title(), notes, List.of(table), figures, Findings.map("elasticities", data, "warnings", notes));
    }

    /** The centre is run for each setting, so that a schedule which the setting replaces is replaced there too. */
    private double[] differentiate(Snapshot design, Setting setting, TrialRunner progress) {
        DoubleFunction<double[]> at = factor -> StudyContext.values(
                context.evaluate(design.with(setting.key(), setting.si() * factor, design.reactorPlace()), progress),
                metrics);
        DoubleFunction<double[]> beside = factor -> {
            try {
                return at.apply(factor);
            } catch (ProblemException | RunException e) {
                return StudyContext.values(Map.of(), metrics);
            }
        };
        return Elasticity.of(
                        at.apply(1),
                        beside,
                        design.settings().get("solver.tolerance").si())
                .stream()
                .flatMapToDouble(one -> DoubleStream.of(one.toArray()))
                .toArray();
    }

    /** Notes each elasticity of a metric that does not exist or is not accurate. */
    private void explain(String metric, Map<String, Elasticity> byParameter) {
        if (byParameter.values().stream().allMatch(one -> one.kind() == Elasticity.Kind.UNDEFINED)) {
            notes.add(metric + " is zero or has no value, so it has no elasticities.");
            return;
        }
        List<String> inaccurate = new ArrayList<>();
        byParameter.forEach((id, one) -> {
            String none = metric + " has no elasticity to '" + id + "', since it ";
            switch (one.kind()) {
                case KINK ->
                    notes.add(none + "has a kink at this value: " + rounded(one.value() - one.error()) + " below, and "
                            + rounded(one.value() + one.error()) + " above.");
                case JUMP -> notes.add(none + "jumps at this value.");
                case ISOLATED -> notes.add(none + "has no value just below or above this one.");
                case UNDEFINED -> notes.add(none + "is zero or has no value when that is held constant.");
                case INACCURATE -> inaccurate.add(id + " (±" + Numbers.format(one.error(), 1) + ")");
                case ACCURATE -> {}
            }
        });
        if (!inaccurate.isEmpty()) {
            notes.add("No step gives an accurate elasticity of " + metric + " to " + String.join(", ", inaccurate)
                    + ". The metric is noisy or bends sharply here; tighten the tolerance, or sweep the parameter.");
        }
    }

    private static String rounded(double elasticity) {
        return Numbers.format(Math.rint(1e3 * elasticity) / 1e3 + 0.0, 3);
    }

    private static BarPlot.Bar bar(String id, double value) {
        return new BarPlot.Bar(id, value, Double.NaN, Double.NaN, value < 0 ? 1 : 0);
    }
}
