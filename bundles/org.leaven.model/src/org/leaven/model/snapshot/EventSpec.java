package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.check.Place;

/**
 * An event of the operation. Its times are the settings {@code at} and {@code every} that {@code name} owns.
 * Formulas hold plain names, because only the reactor knows its series.
 *
 * @param changes new values by target, which is a species id, the amount of a species or a setting's key
 * @param when its condition; if it has times too, that is tested only then
 * @param portions which follow the changes, one after the other
 */
public record EventSpec(
        String name,
        @Nullable Formula when,
        boolean stops,
        Map<String, Formula> changes,
        Place place,
        List<PortionSpec> portions,
        EventTimingSpec timing) {

    /** An event that moves no liquid. */
    public EventSpec(String name, @Nullable Formula when, boolean stops, Map<String, Formula> changes, Place place) {
        this(name, when, stops, changes, place, List.of(), EventTimingSpec.AT_ONCE);
    }

    /** Its condition, its timing, its new values and the amounts of its portions. */
    public List<Formula> formulas() {
        List<Formula> all = new ArrayList<>(changes.values());
        portions.forEach(portion -> all.add(portion.formula()));
        all.addAll(timing.formulas());
        if (when instanceof Formula condition) {
            all.add(condition);
        }
        return all;
    }

    /** Its condition and what it does, as people would say it. */
    public String inWords() {
        Formula condition = when;
        Stream<String> effects = Stream.concat(
                changes.entrySet().stream()
                        .map(change ->
                                change.getKey() + " to " + change.getValue().text()),
                portions.stream().map(PortionSpec::inWords));
        return (condition == null ? "" : "when " + condition.text() + timing.inWords() + ": ")
                + Stream.concat(effects, Stream.of("stop").filter(word -> stops))
                        .collect(Collectors.joining(", "));
    }

    EventSpec withoutChangeOf(String key) {
        Map<String, Formula> others = new LinkedHashMap<>(changes);
        others.remove(key);
        return new EventSpec(name, when, stops, Collections.unmodifiableMap(others), place, portions, timing);
    }
}
