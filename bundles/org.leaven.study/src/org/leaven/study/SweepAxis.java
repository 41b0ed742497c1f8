package org.leaven.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Variation;
import org.leaven.model.check.Place;
import org.leaven.model.snapshot.Snapshot;

/**
 * One thing that a sweep varies: a number, a choice, or the support or organism.
 *
 * @param levels each a quantity or a text
 * @param factor present for a number
 */
record SweepAxis(String id, List<Object> levels, Optional<Factor> factor, Place place) {
    static SweepAxis of(Subject subject, Variation variation, int most) {
        String id = subject.required(variation, "parameter");
        Place place = subject.place(variation, "values");
        List<Object> words = Arrays.stream(subject.required(variation, "values").split("\\s*[,;]\\s*"))
                .<Object>map(word -> word)
                .toList();
        if (isPart(id)) {
            return new SweepAxis(id, words, Optional.empty(), place);
        } else if (subject.at(
                                variation,
                                "parameter",
                                () -> subject.design.settings().get(id))
                        .declaration()
                        .measure()
                == null) {
            words.forEach(word -> subject.design.with(id, word.toString(), place));
            return new SweepAxis(id, words, Optional.empty(), place);
        }
        Factor factor = new Factor(subject, variation);
        return new SweepAxis(
                id,
                Arrays.stream(factor.levels(most))
                        .<Object>mapToObj(factor::quantity)
                        .toList(),
                Optional.of(factor),
                place);
    }

    static boolean isPart(String id) {
        return id.equals("support") || id.equals("organism");
    }

    String heading() {
        return factor.map(Factor::heading).orElse(id);
    }

    /** The levels as positions on an axis. */
    double[] positions() {
        return levels.stream().mapToDouble(level -> ((Quantity) level).value()).toArray();
    }

    boolean isLogarithmic() {
        return factor.filter(Factor::isLogarithmic).isPresent();
    }

    /** Sets a number or a choice, by its id, since another organism or support has other keys. */
    Snapshot set(Snapshot design, int level) {
        return levels.get(level) instanceof Quantity quantity
                ? design.with(id, quantity.si(), place)
                : design.with(id, levels.get(level).toString(), place);
    }
}
