package org.leaven.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.BarPlot;
import org.leaven.data.plot.Figure;
import org.leaven.engine.Output;
import org.leaven.formula.units.Dimension;
import org.leaven.model.Sensitivity;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** Local elasticities, d ln(metric) / d ln(parameter), by central differences; one-sided at the end of a range. */
final class ElasticityPlan implements Plan {
    private static final double STEP = 0.01;
    private static final int MOST_BARS = 15;

    private final Subject subject;
    private final List<Setting> settings;
    private final List<Output> metrics;
    private final List<String> notes = new ArrayList<>();

    ElasticityPlan(Subject subject, Sensitivity study) {
        this.subject = subject;
        metrics = subject.chosenMetrics(subject.metrics(subject.outline));
        if (study.getVariations().isEmpty()) {
            settings = subject.design.settings().all().stream()
                    .filter(this::isOrdinary)
                    .toList();
            return;
        }
        List<Factor> factors = Factor.all(subject, study, study.getVariations());
        for (int i = 0; i < factors.size(); i++) {
            if (!(Math.abs(factors.get(i).setting.si()) > 0)) {
                throw subject.refuse(
                        study.getVariations().get(i),
                        "parameter",
                        "'" + factors.get(i).id + "' is zero or has no value, so it has no elasticity.",
                        "Give it a value, or sweep it.");
            } else if (!subject.text(study.getVariations().get(i), "values").isEmpty()) {
                throw subject.refuse(
                        study.getVariations().get(i),
                        "values",
                        "Local elasticities use no range.",
                        "Name the parameter alone, or use the method sobol.");
            }
        }
        factors.stream().flatMap(Factor::notes).forEach(notes::add);
        settings = factors.stream().map(factor -> factor.setting).toList();
    }

    /** A temperature has no natural zero, and a driven setting no single value, so those are taken only if named. */
    private boolean isOrdinary(Setting setting) {
        return subject.outline.used().contains(setting.key())
                && setting.declaration().kind() == Declaration.Kind.QUANTITY
                && Math.abs(setting.si()) > 0
                && !setting.owner().equals("solver")
                && !setting.unit().dimension().equals(Dimension.TEMPERATURE)
                && subject.design.driveOf(setting.key()).isEmpty();
    }

    /** Runs three for each setting, so that a replaced schedule is replaced in all three. */
    @Override
    public Findings run(Batch batch) {
        Place place = subject.design.reactorPlace();
        Snapshot tight = subject.design.settings().get("solver.tolerance").isSet()
                ? subject.design
                : subject.design.with("solver.tolerance", 1e-7, place);
        List<Trial> trials = batch.run(3 * settings.size(), item -> {
            Setting setting = settings.get(item / 3);
            return Subject.values(
                    subject.evaluate(
                            tight.with(setting.key(), setting.si() * (1 + STEP * (item % 3 - 1)), place),
                            batch.inner()),
                    metrics);
        });
        List<String> ids =
                settings.stream().map(subject.design.settings()::shortestId).toList();
        ToDoubleBiFunction<Integer, Integer> elasticity = (i, metric) -> {
            double centre = trials.get(3 * i + 1).value(metric);
            return DoubleStream.of(
                                    centre - trials.get(3 * i).value(metric),
                                    trials.get(3 * i + 2).value(metric) - centre)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN)
                    / (STEP * centre);
        };
        List<Figure> figures = new ArrayList<>();
        Map<String, Object> data = new LinkedHashMap<>();
        for (int m = 0; m < metrics.size(); m++) {
            int metric = m;
            List<BarPlot.Bar> bars = IntStream.range(0, ids.size())
                    .mapToObj(i -> bar(ids.get(i), elasticity.applyAsDouble(i, metric)))
                    .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.value())))
                    .toList();
            if (bars.stream().noneMatch(bar -> Double.isFinite(bar.value()))) {
                notes.add("'" + metrics.get(m).id() + "' is zero or has no value, so it has no elasticities.");
            } else {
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
                subject.title(), notes, List.of(table), figures, Findings.map("elasticities", data, "warnings", notes));
    }

    private static BarPlot.Bar bar(String id, double value) {
        return new BarPlot.Bar(id, value, Double.NaN, Double.NaN, value < 0 ? 1 : 0);
    }
}
