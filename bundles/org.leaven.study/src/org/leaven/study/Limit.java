package org.leaven.study;

import java.util.ArrayList;
import java.util.List;
import org.leaven.engine.Output;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Requirement;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;

/**
 * A requirement in SI units.
 *
 * @param sign 1 if the metric must be at most the bound, -1 if at least
 */
record Limit(Output metric, int sign, Quantity bound) {
    static List<Limit> all(Subject subject, List<Requirement> requirements, List<Output> known) {
        List<Limit> limits = new ArrayList<>();
        for (Requirement requirement : requirements) {
            Output metric = subject.metric(known, subject.required(requirement, "metric"), requirement, "metric");
            Measure measure = subject.design
                    .findSpecies(metric.id().replaceFirst("^(final|min|max)\\.", ""))
                    .map(species -> species.measure().within(Range.ANY))
                    .orElse(Measure.of(metric.unit()));
            for (String side : subject.text(requirement, "atLeast").isEmpty()
                    ? List.of("atMost")
                    : subject.text(requirement, "atMost").isEmpty()
                            ? List.of("atLeast")
                            : List.of("atLeast", "atMost")) {
                String text = subject.required(requirement, side);
                limits.add(new Limit(
                        metric,
                        side.equals("atMost") ? 1 : -1,
                        subject.at(requirement, side, () -> measure.read(text))));
            }
        }
        return limits;
    }

    /** How far a value is on the wrong side; negative on the right one, and NaN if there is no value. */
    double excess(double value) {
        return sign * (value - bound.si());
    }

    @Override
    public String toString() {
        return metric.id() + (sign > 0 ? " <= " : " >= ") + bound;
    }
}
