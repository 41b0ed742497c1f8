package org.leaven.study.variation;

import java.util.ArrayList;
import java.util.List;
import org.leaven.engine.Output;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Requirement;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;
import org.leaven.study.StudyContext;

/**
 * A requirement in SI units.
 *
 * @param sign 1 if the metric must be at most the bound, -1 if at least
 */
public record MetricLimit(Output metric, int sign, Quantity bound) {
    public static List<MetricLimit> all(StudyContext context, List<Requirement> requirements, List<Output> known) {
        List<MetricLimit> limits = new ArrayList<>();
        for (Requirement requirement : requirements) {
            Output metric = context.metric(known, context.required(requirement, "metric"), requirement, "metric");
            Measure measure = context.design()
                    .speciesOf(metric.id().replaceFirst("^(final|min|max)\\.", ""))
                    .map(species -> species.measure().within(Range.ANY))
                    .orElse(Measure.of(metric.unit()));
            for (String side : context.text(requirement, "atLeast").isEmpty()
                    ? List.of("atMost")
                    : context.text(requirement, "atMost").isEmpty()
                            ? List.of("atLeast")
                            : List.of("atLeast", "atMost")) {
                String text = context.required(requirement, side);
                if (text.matches(".*%\\s*(sat|air).*") && !metric.id().endsWith("airSaturation")) {
                    throw context.refuse(
                            requirement,
                            side,
                            "'" + metric.id() + "' is no share of air saturation.",
                            "Set the limit on "
                                    + metric.id().replaceFirst(context.design().isPlant() ? "\\.[^.]*$" : "\\..*", "")
                                    + ".airSaturation.");
                }
                limits.add(new MetricLimit(
                        metric,
                        side.equals("atMost") ? 1 : -1,
                        context.at(requirement, side, () -> measure.read(text))));
            }
        }
        return limits;
    }

    /** How far a value is on the wrong side; negative on the right one, and NaN if there is no value. */
    public double excess(double value) {
        return sign * (value - bound.si());
    }

    @Override
    public String toString() {
        return metric.id() + (sign > 0 ? " <= " : " >= ") + bound;
    }
}
