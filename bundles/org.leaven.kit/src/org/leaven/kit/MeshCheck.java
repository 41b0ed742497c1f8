package org.leaven.kit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leaven.engine.Engine;
import org.leaven.engine.Metric;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.UnitSpec;

/** Checks that a reactor's cells follow the setting refinement, and that there are enough of them. */
final class MeshCheck {
    private static final String NAME = "a finer mesh changes little";
    private static final double LIMIT = 0.02;
    private static final int SAMPLES = 100;

    /** With more states than this for each species, a reactor is taken to have cells even if no profile shows them. */
    private static final int MOST_COMPARTMENTS = 4;

    private final Engine engine;
    private final Snapshot template;
    private final Result result;
    private final Optional<UnitSpec> unit;

    private MeshCheck(Engine engine, Snapshot template, Result result, Optional<UnitSpec> unit) {
        this.engine = engine;
        this.template = template;
        this.result = result;
        this.unit = unit;
    }

    /**
     * @param result of the template, with its profiles
     * @param unit that has the reactor, if the template is a plant
     */
    static Check of(Engine engine, Snapshot template, Result result, Optional<UnitSpec> unit) {
        return Check.guarded(NAME, new MeshCheck(engine, template, result, unit)::check);
    }

    private Check check() {
        Result finer = sample(doubled(template.settings().get("solver.refinement")));
        if (finer.states() > result.states()) {
            return Check.within(NAME, LIMIT, () -> change(finer));
        }
        long totals = result.metrics().values().stream().filter(Metric::isTotal).count();
        boolean hasCells = result.profiles().stream().anyMatch(profile -> profile.values()[0].length > 1)
                || result.states() - totals
                        > MOST_COMPARTMENTS
                                * (template.species().size() + 1)
                                * Math.max(1, template.plant().units().size());
        if (!hasCells) {
            return Check.notApplicable(NAME, "it has no mesh");
        }
        // The layers of a separating unit are part of its model, as those of a settler are, however deep they lie.
        boolean spansLength = unit.filter(one -> !one.outlets().isEmpty()).isEmpty()
                && result.profiles().stream()
                        .flatMap(profile -> profile.axes().stream())
                        .anyMatch(axis -> !axis.unit().dimension().equals(Dimension.NONE));
        List<Setting> counts = template.settings().all().stream()
                .filter(setting -> !spansLength
                        && isOfReactor(setting)
                        && setting.declaration().kind() == Declaration.Kind.COUNT
                        && setting.si() > 0)
                .toList();
        return counts.stream()
                .flatMap(count -> staged(count).stream())
                .findFirst()
                .orElse(
                        new Check(
                                NAME,
                                false,
                                "its cells ignore refinement. Multiply their number by it, or make real stages a Count parameter"));
    }

    private boolean isOfReactor(Setting setting) {
        return template.plant().localKey(setting.key()).startsWith("reactor.")
                && unit.map(one -> one.keys().containsValue(setting.key())).orElse(true);
    }

    /** Stages that the user counts are part of the design, so more of them may well change the result. */
    private Optional<Check> staged(Setting count) {
        try {
            Result more = sample(doubled(count));
            return Optional.of(more)
                    .filter(other -> other.states() > result.states())
                    .map(other -> Check.notApplicable(
                            NAME,
                            "its stages are the parameter '"
                                    + template.settings().shortestId(count) + "'; twice as many change the result by "
                                    + Numbers.format(change(other), 2)));
        } catch (ProblemException e) {
            return Optional.empty();
        }
    }

    private Snapshot doubled(Setting setting) {
        return template.with(setting.key(), 2 * setting.si(), template.reactorPlace());
    }

    private Result sample(Snapshot design) {
        double[] times = IntStream.range(0, SAMPLES)
                .mapToDouble(i -> result.end().si() * (i + 0.5) / SAMPLES)
                .toArray();
        return engine.sample(design, times, Progress.NONE);
    }

    /** The largest change of any series, at its end or on average over the run, relative to its size. */
    private double change(Result other) {
        Result own = sample(template);
        double largest = 0;
        for (Series series : result.series()) {
            String id = series.output().id();
            double[] before = own.findSeries(id).orElseThrow().values();
            double[] after = other.findSeries(id).orElseThrow().values();
            double onAverage = IntStream.range(0, Math.min(before.length, after.length))
                    .mapToDouble(i -> Math.abs(after[i] - before[i]))
                    .average()
                    .orElse(0);
            double atEnd = Math.abs(other.metric("final." + id) - own.metric("final." + id));
            largest = Math.max(largest, Math.max(onAverage, atEnd) / (size(series) + Double.MIN_NORMAL));
        }
        return largest;
    }

    /** A temperature counts by its swing, or by 1 K, since any change is small beside its distance from absolute zero. */
    private static double size(Series series) {
        DoubleSummaryStatistics range = Arrays.stream(series.values()).summaryStatistics();
        return series.output().unit().dimension().equals(Dimension.TEMPERATURE)
                ? Math.max(range.getMax() - range.getMin(), 1)
                : Math.max(range.getMax(), -range.getMin());
    }
}
