package org.leaven.ui.form;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leaven.model.LeavenPackage;

/** Tells which column of a table a pasted heading means. */
record Headings(TableLayout layout) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*(?:\\((.*)\\)|\\[(.*)])?");

    /** Other words for a heading, by the name of its attribute. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "name",
            "symbol|id|process(es)?|reaction|species|component|parameter|definition|output",
            "rate",
            "(process|reaction)rate.*|rate(law|expression|equation)|kinetics",
            "label",
            "description|meaning",
            "formula",
            "expression|equation",
            "unit",
            "units",
            "time",
            "t",
            "initial",
            "initial(value|conc.*)",
            "molarMass",
            "mw|molecularweight");

    /** Without what stands in its brackets. */
    static String bare(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        return parts.matches() ? parts.group(1) : heading;
    }

    /** What stands in its brackets, which may be a unit. */
    static String unitOf(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        return parts.matches()
                ? Objects.toString(parts.group(2), Objects.toString(parts.group(3), ""))
                        .strip()
                : "";
    }

    /** Words in brackets stay a part of a name, since they tell it from another. */
    static String asName(String text) {
        return text.replaceAll("[()\\[\\]]", " ").strip().replaceAll(" +", "_");
    }

    /** As {@link #asName}, but without a unit. */
    static String withoutUnit(String text) {
        return asName(PastedCells.isUnit(unitOf(text)) ? bare(text) : text);
    }

    /** The micro sign and the Greek mu are one letter to people, and so are a digit and its subscript. */
    static boolean isSameName(String one, String other) {
        return Normalizer.normalize(one, Normalizer.Form.NFKC)
                .equals(Normalizer.normalize(other, Normalizer.Form.NFKC));
    }

    static boolean isSpecies(Column column) {
        return column.attribute() == LeavenPackage.Literals.COEFFICIENT__VALUE;
    }

    static boolean isUnits(String heading) {
        return heading.matches("(?i)units?");
    }

    /** Only short names of species are told apart by their case, as S and s may be. */
    Optional<Column> find(String heading) {
        String key = bare(heading).replace(" ", "").toLowerCase(Locale.ROOT);
        List<Column> columns = layout.columns();
        List<Column> plain =
                columns.stream().filter(column -> !isSpecies(column)).toList();
        return Stream.of(
                        columns.stream().filter(column -> isSameName(column.title(), withoutUnit(heading))),
                        columns.stream()
                                .filter(column -> column.title().length() > 2
                                        && column.title().equalsIgnoreCase(withoutUnit(heading))),
                        plain.stream()
                                .filter(column ->
                                        key.equalsIgnoreCase(column.title().replace(" ", ""))
                                                || key.equalsIgnoreCase(
                                                        column.attribute().getName())),
                        plain.stream()
                                .filter(column -> key.matches(
                                        SYNONYMS.getOrDefault(column.attribute().getName(), "(?!)"))))
                .flatMap(Function.identity())
                .findFirst();
    }

    /** How many columns a row names; none if it has a number. */
    long count(List<String> row) {
        return row.stream().anyMatch(PastedCells::isNumber)
                ? 0
                : row.stream()
                        .flatMap(cell ->
                                find(cell)
                                        .map(Column::title)
                                        .or(() -> Optional.of("Unit").filter(any -> isUnits(cell)))
                                        .stream())
                        .distinct()
                        .count();
    }
}
