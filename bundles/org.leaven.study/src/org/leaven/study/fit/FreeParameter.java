package org.leaven.study.fit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.data.plot.AxisScale;
import org.leaven.model.Condition;
import org.leaven.model.Fit;
import org.leaven.model.Variation;
import org.leaven.model.check.Place;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.variation.VariedParameter;

/**
 * What a fit estimates, with its bounds in SI units.
 *
 * @param experiment the only one that it applies to, counted from 0; negative for all
 * @param owner that experiment's name, if the design has it
 * @param idInOwner by which a condition there names it
 */
record FreeParameter(
        String id,
        Setting setting,
        int experiment,
        String owner,
        String idInOwner,
        double low,
        double high,
        Place place) {
    private static final Pattern OWN_EXPERIMENT = Pattern.compile("(.+)@([^@]+)");

    static FreeParameter of(StudyContext context, Fit study, Variation variation) {
        String id = context.required(variation, "parameter");
        Matcher own = OWN_EXPERIMENT.matcher(id);
        List<String> names = Experiments.names(context, study);
        int experiment = !own.matches()
                ? -1
                : own.group(2).matches("\\d{1,3}") ? Integer.parseInt(own.group(2)) - 1 : names.indexOf(own.group(2));
        if (own.matches() && (experiment < 0 || experiment >= names.size())) {
            throw context.refuse(
                    variation,
                    "parameter",
                    "There is no experiment " + own.group(2) + ".",
                    "They count from 1, in the order of the data files"
                            + (names.isEmpty() ? "." : ": " + String.join(", ", names) + "."));
        }
        int index = experiment - study.getData().size();
        Snapshot design = index < 0
                ? context.design()
                : Experiments.withoutTables(
                        context, Experiments.chosen(context, study).get(index));
        if (!own.matches() && !design.settings().knows(id)) {
            Experiments.chosen(context, study).stream()
                    .filter(one ->
                            Experiments.withoutTables(context, one).settings().knows(id))
                    .findFirst()
                    .ifPresent(one -> {
                        throw context.refuse(
                                variation,
                                "parameter",
                                "'" + id + "' belongs to an experiment.",
                                "Write " + id + "@" + one.getName() + ".");
                    });
        }
        VariedParameter factor = new VariedParameter(context, design, variation, own.matches() ? own.group(1) : id);
        if (!factor.setting.isSet() || design.driveOf(factor.setting.key()).isPresent()) {
            throw context.refuse(
                    variation,
                    "parameter",
                    "'" + id + "' has no single value to start from.",
                    "Give the study a value for it; on the command line, with --set.");
        }
        Range range = factor.setting.measure().range();
        double margin = 1e-9 * Math.abs(factor.setting.si());
        AxisScale bounds = context.text(variation, "values").isEmpty()
                ? new AxisScale(
                        range.low() + (range.includesLow() ? 0 : margin),
                        range.high() - (range.includesHigh() ? 0 : margin),
                        false)
                : factor.bounds();
        String key = factor.setting.key();
        String idInOwner = (index < 0
                        ? List.<Condition>of()
                        : Experiments.chosen(context, study).get(index).getConditions())
                .stream()
                        .map(condition -> context.required(condition, "parameter"))
                        .filter(named -> design.settings().get(named).key().equals(key))
                        .findFirst()
                        .orElse(design.settings().shortestId(factor.setting));
        return new FreeParameter(
                id,
                factor.setting,
                experiment,
                index < 0 ? "" : names.get(experiment),
                idInOwner,
                bounds.low(),
                bounds.high(),
                context.place(variation, "parameter"));
    }
}
