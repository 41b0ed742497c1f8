package org.leaven.data.read;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.layout.Heading;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Unit;
import org.leaven.model.Mapping;

/** A table in which each row names its variable or its unit. */
final class LongTable {
    private static final int MOST_VARIABLES = 50;
    private static final int ROWS_SEARCHED = 100;
    private static final String VARIABLE =
            "variable|analyte|parameter|compound|component|metabolite|substance|test|channel|measurement|quantity|tag|signal|sensor|name";
    private static final String VALUE = "value|result|concentration|conc|amount|reading|wert";

    private final ColumnOptions table;

    LongTable(ColumnOptions table) {
        this.table = table;
    }

    private Optional<LabColumn> named(String pattern, LabColumn.Type type) {
        return table.columns.stream()
                .filter(one -> one.type() == type && LabTable.key(one.name()).matches(pattern))
                .findFirst();
    }

    /** A column of units: by its name or, in a table without headings, by its cells. */
    private Optional<LabColumn> units() {
        return table.columns.stream().filter(LongTable::holdsUnits).findFirst();
    }

    /** Under its heading one unit is enough. Without one, most cells must be concentrations or rates. */
    private static boolean holdsUnits(LabColumn column) {
        if (column.type() != LabColumn.Type.TEXT) {
            return false;
        }
        int searched = Math.min(ROWS_SEARCHED, column.values().length);
        Stream<String> units = IntStream.range(0, searched)
                .mapToObj(column::text)
                .filter(text -> Heading.isUnit(ScaledUnit.written(text).symbol()));
        return column.name().startsWith("#")
                ? 2
                                * units.filter(text -> text.contains("/") || text.endsWith("M"))
                                        .count()
                        > searched
                : LabTable.key(column.name()).matches("units?|uom|einheit")
                        && units.findAny().isPresent();
    }

    /** Adds a column for each variable, unless the user takes the column of values itself. */
    void addVariables() {
        Optional<LabColumn> values =
                named(VALUE, LabColumn.Type.NUMBER).filter(one -> table.use(one).isEmpty());
        Optional<LabColumn> names = named(VARIABLE, LabColumn.Type.TEXT);
        if (values.isEmpty() || names.isEmpty()) {
            return;
        }
        int size = values.get().values().length;
        List<String> variables = IntStream.range(0, size)
                .mapToObj(names.get()::text)
                .filter(name -> !name.isEmpty())
                .distinct()
                .limit(MOST_VARIABLES + 1)
                .toList();
        if (variables.size() > MOST_VARIABLES
                || (long) variables.size() * size > LabTable.MOST_CELLS
                || variables.size() == size) {
            return;
        }
        for (String variable : variables) {
            Heading heading = Heading.of(variable, "");
            double[] own = IntStream.range(0, size)
                    .mapToDouble(row -> names.get().text(row).equals(variable)
                            ? values.get().value(row)
                            : Double.NaN)
                    .toArray();
            LabColumn column = values.get()
                    .derived(
                            table.columns.size(),
                            heading.name(),
                            heading.unit().isEmpty() ? values.get().unit() : heading.unit(),
                            own);
            table.columns.add(units().filter(any -> column.unit().isEmpty())
                    .map(units ->
                            inOneUnit(column, units, IntStream.range(0, size).toArray()))
                    .orElse(column));
        }
        table.notes.add(
                "Each row names its variable in '" + names.get().name() + "', so each of those is a further column.");
    }

    /** Gives the column of values the unit of the chosen rows. */
    void applyUnits(int[] rows) {
        units().ifPresent(units -> {
            List<LabColumn> bare = table.columns.stream()
                    .filter(one -> one.type() == LabColumn.Type.NUMBER
                            && !one.isTime()
                            && one.unit().isEmpty())
                    .toList();
            boolean headed = !units.name().startsWith("#");
            Optional<LabColumn> values = named(VALUE, LabColumn.Type.NUMBER)
                    .filter(bare::contains)
                    .or(() -> bare.reversed().stream()
                            .filter(one -> headed && one.index() == units.index() - 1)
                            .findFirst());
            for (LabColumn column : bare) {
                if (headed
                        ? values.equals(Optional.of(column))
                        : table.use(column).isPresent()) {
                    LabColumn converted = inOneUnit(column, units, rows);
                    table.given(column, Mapping::getUnit)
                            .filter(given -> !given.equals(converted.unit())
                                    && !converted.unit().isEmpty())
                            .ifPresent(given -> table.notes.add("'" + column.name() + "' is read in " + given
                                    + ", as asked, although its rows say " + converted.unit() + "."));
                    // Nothing is open about values that are only shown.
                    table.columns.set(
                            column.index(),
                            converted.ambiguity().isPresent()
                                            && table.use(column).isEmpty()
                                    ? column
                                    : converted);
                }
            }
        });
    }

    private static LabColumn inOneUnit(LabColumn column, LabColumn units, int[] rows) {
        int[] filled = Arrays.stream(rows)
                .filter(row -> !Double.isNaN(column.value(row)))
                .toArray();
        List<String> symbols =
                Arrays.stream(filled).mapToObj(units::text).distinct().toList();
        if (symbols.size() < 2) {
            return column.withUnit(symbols.isEmpty() ? "" : symbols.getFirst());
        } else if (!symbols.stream().allMatch(Heading::isUnit)
                || symbols.stream()
                                .map(symbol -> Unit.parse(symbol).dimension())
                                .distinct()
                                .count()
                        > 1) {
            return column.withAmbiguity(new InputException(
                    "The rows of '" + column.name() + "' have units of different kinds: "
                            + symbols.stream().limit(5).map(Spelling::quote).collect(Collectors.joining(", ")) + ".",
                    "Choose one variable or one unit with --where."));
        }
        Map<String, Unit> parsed = symbols.stream().collect(Collectors.toMap(symbol -> symbol, Unit::parse));
        Unit first = Unit.parse(symbols.getFirst());
        double[] values = column.values().clone();
        Arrays.stream(filled)
                .forEach(row -> values[row] =
                        first.fromSi(parsed.getOrDefault(units.text(row), first).toSi(values[row])));
        return column.with(new LabColumn.Cells(
                        column.type(), values, column.cells().texts(), Double.NaN))
                .withUnit(symbols.getFirst());
    }
}
