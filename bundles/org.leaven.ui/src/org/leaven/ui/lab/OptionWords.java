package org.leaven.ui.lab;
import java.util.Optional;
import org.leaven.model.check.Declaration;
import org.leaven.model.LeavenPackage;
import java.util.stream.Stream;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts the labels of the wizard's fields in place of the options that a message names. */
final class OptionWords {
    private static final Pattern OPTION = Pattern.compile("--([a-z]+)");
    private static final Map<String, String> OWN = Map.of("map", "Use as", "split", "One experiment for each");

    private OptionWords() {}

    static String inForms(String message) {
        return OPTION.matcher(message).replaceAll(option -> Stream.of(LeavenPackage.Literals.DATA, LeavenPackage.Literals.MAPPING)
                .flatMap(type -> type.getEAttributes().stream())
                .filter(attribute -> attribute.getName().equals(option.group(1)))
                .map(attribute -> Declaration.of(attribute).label())
                .findFirst()
                .or(() -> Optional.ofNullable(OWN.get(option.group(1))))
                .map(label -> "'" + label + "'")
                .orElse(option.group()));
    }
}
