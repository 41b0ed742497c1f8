package org.leaven.sbml.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The attributes and children that each element of core SBML may have in one level and version. */
final class CoreGrammar {
    /** What stands for any element in {@code core-grammar.txt}. */
    private static final String ANY = "*";

    /**
     * What an element may have.
     *
     * @param required whether the file is refused without it
     * @param assumed the value that is taken, with a note, where it is missing; empty if none is
     * @param only the one value that is supported; empty if any is
     */
    record Attribute(ValueType type, boolean required, String assumed, String only) {}

    private final Map<String, Map<String, Attribute>> attributes = new HashMap<>();

    /** For each child, whether it may stand more than once. */
    private final Map<String, Map<String, Boolean>> children = new HashMap<>();

    CoreGrammar(int level, int version) throws IOException {
        try (BufferedReader table = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(CoreGrammar.class.getResourceAsStream("core-grammar.txt")),
                StandardCharsets.UTF_8))) {
            table.lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" +"))
                    .filter(words -> covers(words[1], level + "." + version))
                    .forEach(this::define);
        }
    }

    private static boolean covers(String range, String version) {
        String[] ends = range.split("-");
        return ends[0].compareTo(version) <= 0 && version.compareTo(ends[ends.length - 1]) <= 0;
    }

    private void define(String[] words) {
        for (String element : words[0].split(",")) {
            for (int i = 2; i < words.length; i++) {
                String[] parts = words[i].split(":");
                if (parts.length == 1) {
                    childrenOf(element).put(words[i].replace("*", ""), words[i].endsWith("*"));
                } else {
                    String rule = parts.length > 2 ? parts[2] : "";
                    attributesOf(element)
                            .put(
                                    parts[0],
                                    new Attribute(
                                            ValueType.valueOf(parts[1]),
                                            rule.equals("required"),
                                            rule.equals("assumed") ? parts[3] : "",
                                            rule.equals("only") ? parts[3] : ""));
                }
            }
        }
    }

    Map<String, Attribute> attributesOf(String element) {
        return entry(attributes, element);
    }

    Map<String, Boolean> childrenOf(String element) {
        return entry(children, element);
    }

    private static <T> Map<String, T> entry(Map<String, Map<String, T>> table, String element) {
        Map<String, T> common = table.getOrDefault(ANY, Map.of());
        return table.computeIfAbsent(element, any -> new LinkedHashMap<>(common));
    }
}
