package org.leaven.ui;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Declaration;

/** Puts the labels of a form's fields in place of the options that a message names. */
public final class OptionWords {
    private static final Pattern OPTION = Pattern.compile("--([a-z]+)");
    private static final Map<String, String> OWN = Map.of("map", "Use as", "split", "One experiment for each");

    private OptionWords() {}

    public static String inForms(String message) {
        String plain = message.replaceAll("--map \"([^\"=]*)=-\"", "--map - for $1")
                .replaceAll("--map \"COLUMN=[A-Z]+\"( or --map \"COLUMN=[A-Z]+\")?", "--map")
                .replace(" for COLUMN", "")
                .replace(" (--samples)", "")
                .replace(" In a design, that is the unit of the column's mapping.", "")
                .replaceAll("--unit \"[^\"=]*=([^\"]*)\"", "$1 under --unit")
                .replace("at one of its rows with --set", "with the values of one of its rows")
                .replace("with --set for others", "with other values");
        return OPTION.matcher(plain)
                .replaceAll(option -> Stream.of(
                                LeavenPackage.Literals.DATA, LeavenPackage.Literals.MAPPING, LeavenPackage.Literals.FIT)
                        .flatMap(type -> type.getEAttributes().stream())
                        .filter(attribute -> attribute.getName().equals(option.group(1)))
                        .map(attribute -> Declaration.of(attribute).label())
                        .findFirst()
                        .or(() -> Optional.ofNullable(OWN.get(option.group(1))))
                        .map(label -> "'" + label + "'")
                        .orElse(option.group()));
    }
}
