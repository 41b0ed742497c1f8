package org.leaven.study.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Variation;
import org.leaven.model.check.Place;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.variation.VariedParameter;

/**
 * One thing that a sweep varies: a number, a choice, or the support or organism.
 *
 * @param levels each a quantity or a text
 * @param factor present for a number
 */
public record SweepAxis(String id, List<Object> levels, Optional<VariedParameter> factor, Place place) {
    static SweepAxis of(StudyContext context, Variation variation, int most) {
        String id = context.required(variation, "parameter");
        Place place = context.place(variation, "values");
        List<Object> words = Arrays.stream(context.required(variation, "values").split("\\s*[,;]\\s*"))
                .<Object>map(word -> word)
                .toList();
        if (VariedParameter.isPart(id)) {
            return new SweepAxis(id, words, Optional.empty(), place);
        } else if (context.at(
                                variation,
                                "parameter",
                                () -> context.design().settings().get(id))
                        .declaration()
                        .measure()
                == null) {
            words.forEach(word -> context.design().with(id, word.toString(), place));
            return new SweepAxis(id, words, Optional.empty(), place);
        }
        VariedParameter factor = new VariedParameter(context, variation);
        return new SweepAxis(
                id,
                Arrays.stream(factor.levels(most))
                        .<Object>mapToObj(factor::quantity)
                        .toList(),
                Optional.of(factor),
                place);
    }

    String heading() {
        return factor.map(VariedParameter::heading).orElse(id);
    }

    /** The levels as positions on an axis. */
    double[] positions() {
        return levels.stream().mapToDouble(level -> ((Quantity) level).value()).toArray();
    }

    boolean isLogarithmic() {
        return factor.filter(VariedParameter::isLogarithmic).isPresent();
    }

    /** Sets a number or a choice, by its id, since another organism or support has other keys. */
    Snapshot set(Snapshot design, int level) {
        return levels.get(level) instanceof Quantity quantity
                ? design.with(id, quantity.si(), place)
                : design.with(id, levels.get(level).toString(), place);
    }
}
