package org.leaven.model.names;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.leaven.model.check.Declaration;

/** The sorts of thing that an id can stand for. Each sort has its own ids. */
public enum Referent {
    SPECIES,
    /** Any setting, not only a part called parameter. */
    PARAMETER,
    SERIES,
    METRIC,
    FEED,
    WITHDRAWAL,
    EXPERIMENT,
    /** A unit or another part of a plant. */
    NODE,
    /** One of several outlets of such a part, as settler.underflow is. */
    OUTLET,
    /** A name in the formulas of one organism. */
    LOCAL,
    /** An organism, a stream, a controller or an event, whose name starts the keys of its settings. */
    OWNER;

    /** What an attribute may name, in the order in which that is tried. Its declaration lists them under {@code refers}. */
    public static List<Referent> of(EAttribute attribute) {
        List<String> words = List.of(
                Declaration.detail(attribute, "refers").toUpperCase(Locale.ROOT).split(" "));
        if (words.getFirst().isEmpty() && Mention.isFormula(attribute)) {
            return List.of(SPECIES, PARAMETER, SERIES, METRIC);
        }
        return words.stream()
                .flatMap(
                        word -> Arrays.stream(values()).filter(one -> one.name().equals(word)))
                .toList();
    }
}
