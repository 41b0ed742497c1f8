package org.leaven.model.snapshot;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.check.Place;

/**
 * An event of the operation. Its times are the settings {@code at} and {@code every} that {@code name} owns.
 * Formulas hold plain names, because only the reactor knows its series.
 *
 * @param changes new values by target, which is a species id or a setting's key
 */
public record EventSpec(String name, @Nullable Formula when, boolean stops, Map<String, Formula> changes, Place place) {
    /** Its condition and what it does, as people would say it. */
    public String inWords() {
        Formula condition = when;
        Stream<String> effects = changes.entrySet().stream()
                .map(change -> change.getKey() + " to " + change.getValue().text());
        return (condition == null ? "" : "when " + condition.text() + ": ")
                + Stream.concat(effects, Stream.of("stop").filter(word -> stops))
                        .collect(Collectors.joining(", "));
    }
}
