package org.leaven.data.read;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.layout.Heading;
import org.leaven.formula.Spelling;

/** Chooses rows by their labels, and finds the columns whose labels tell reactors, wells or variables apart. */
final class RowGroups {
    /** What a condition calls the labels over several columns, unless a column has that name. */
    static final String GROUP = "group";

    private static final Pattern VESSEL = Pattern.compile(
            ".*(reactor|reaktor|ferment[eo]r|vessel|flask|bottle|tank)(unit|id|no|nr|name|number)?|(unit|well|run|batch|experiment|culture|lot)(id|no|nr|name|number)?");
    private static final Pattern CONDITION = Pattern.compile(
            "strain|clone|condition|treatment|medium|channel|filter(set)?|variable|analyte|parameter|wavelength");
    private static final Pattern POOLED =
            Pattern.compile(".*(replicate|repeat|injection|duplicate|dilution).*|rep(no|nr)?|units?|df");
    private static final int MOST_NAMED = 6;

    private final ColumnOptions table;

    RowGroups(ColumnOptions table) {
        this.table = table;
    }

    /** The name of a reactor that is written once holds for the rows below it. */
    void fillLabels() {
        for (LabColumn column : List.copyOf(table.columns)) {
            int size = column.values().length;
            if (VESSEL.matcher(LabTable.key(column.name())).matches()
                    && size > 0
                    && !column.text(0).isEmpty()
                    && column.filled() < size
                    && !Heading.isUnit(column.text(0))) {
                @Nullable String[] texts = new String[size];
                Arrays.setAll(texts, row -> column.text(row).isEmpty() ? texts[row - 1] : column.text(row));
                double[] none = new double[size];
                Arrays.fill(none, Double.NaN);
                table.columns.set(
                        column.index(), column.with(new LabColumn.Cells(LabColumn.Type.TEXT, none, texts, Double.NaN)));
                table.notes.add("In '" + column.name() + "', a label holds for the empty cells below it.");
            }
        }
    }

    /** Conditions such as {@code well=A1; channel=pH}. A semicolon that no condition follows is part of a value. */
    private List<String[]> conditions() {
        return Stream.ofNullable(table.options.getWhere())
                .flatMap(text -> Arrays.stream(text.split(";(?=[^;=]+=)")))
                .map(condition -> Arrays.copyOf(condition.split("=", 2), 2))
                .map(sides -> new String[] {
                    sides[0].strip(), Objects.toString(sides[1], "").strip()
                })
                .toList();
    }

    private boolean isGroup(String name) {
        return name.equalsIgnoreCase(GROUP) && table.called(name).isEmpty();
    }

    /** Leaves only the chosen group's columns, and those that are in none or hold a time. */
    void chooseColumns() {
        for (String[] sides :
                conditions().stream().filter(sides -> isGroup(sides[0])).toList()) {
            Predicate<LabColumn> chosen = column -> column.group().equalsIgnoreCase(sides[1]);
            if (table.columns.stream().noneMatch(chosen)) {
                throw table.refuse(
                        "No columns stand under " + Spelling.quote(sides[1]) + ".",
                        Spelling.remedy(sides[1], groups()));
            }
            boolean ownTime = table.columns.stream().anyMatch(chosen.and(LabColumn::isTime));
            table.columns.replaceAll(
                    column -> chosen.test(column) || column.group().isEmpty() || column.isTime() && !ownTime
                            ? column
                            : column.emptied());
        }
    }

    private List<String> groups() {
        return table.columns.stream()
                .filter(column -> !column.isTime())
                .map(LabColumn::group)
                .filter(group -> !group.isEmpty())
                .distinct()
                .toList();
    }

    int[] chooseRows(int size) {
        int[] rows = IntStream.range(0, size).toArray();
        for (String[] sides :
                conditions().stream().filter(sides -> !isGroup(sides[0])).toList()) {
            LabColumn column = table.column(sides[0]);
            int[] before = rows;
            rows = Arrays.stream(rows)
                    .filter(row -> column.text(row).equalsIgnoreCase(sides[1]))
                    .toArray();
            if (rows.length == 0) {
                throw table.refuse(
                        "No row has " + Spelling.quote(String.valueOf(table.options.getWhere())) + ".",
                        Spelling.remedy(
                                sides[1],
                                Arrays.stream(before)
                                        .mapToObj(column::text)
                                        .distinct()
                                        .limit(50)
                                        .toList()));
            }
        }
        return rows;
    }

    /** The different labels that a column has in some rows, or those over the columns. */
    List<String> labels(String name, int[] rows) {
        return isGroup(name) ? groups() : labels(table.column(name), rows);
    }

    private static List<String> labels(LabColumn column, int[] rows) {
        return Arrays.stream(rows)
                .mapToObj(column::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /**
     * Refuses values that belong to several reactors, wells or variables.
     *
     * @param rows in the order of their times
     */
    void requireOneRun(LabColumn values, int[] rows, double[] times) {
        for (LabColumn column : table.columns) {
            String key = LabTable.key(column.name());
            boolean named =
                    VESSEL.matcher(key).matches() || CONDITION.matcher(key).matches();
            if (column.index() == values.index()
                    || table.use(column).isPresent()
                    || column.isTime()
                    || !named
                            && (column.type() != LabColumn.Type.TEXT
                                    || POOLED.matcher(key).matches())
                    || column.type() == LabColumn.Type.NUMBER
                            && !column.unit().isEmpty()
                            && !key.equals("wavelength")) {
                continue;
            }
            List<String> labels = labels(column, rows);
            if (labels.size() > 1
                    && !labels.stream().allMatch(Heading::isUnit)
                    && separates(column, labels, rows, times)) {
                throw table.refuse(
                        "'" + column.name() + "' tells apart "
                                + labels.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                                + (labels.size() > MOST_NAMED ? " and more" : "") + ", whose values of '"
                                + values.name() + "' would be pooled.",
                        "Choose one with --where \"" + column.name() + "=" + labels.getFirst()
                                + "\", or make an experiment of each with --split. If they are replicates, --map \""
                                + column.name() + "=-\" pools them.");
            }
        }
    }

    /** A vessel's name always does. Other labels do if they share their times, as phases and operators' initials do not. */
    private static boolean separates(LabColumn column, List<String> labels, int[] rows, double[] times) {
        String key = LabTable.key(column.name());
        if (VESSEL.matcher(key).matches()
                && (labels.size() < rows.length || !key.matches("(run|batch|flask|bottle|well).*"))) {
            return true;
        }
        double near = 0.25 * (times[rows[rows.length - 1]] - times[rows[0]]) * labels.size() / rows.length;
        long changes = 0;
        long shared = 0;
        for (int i = 1; i < rows.length; i++) {
            String label = column.text(rows[i]);
            String before = column.text(rows[i - 1]);
            boolean differs = !label.isEmpty() && !before.isEmpty() && !label.equals(before);
            changes += differs ? 1 : 0;
            shared += differs && times[rows[i]] - times[rows[i - 1]] <= near ? 1 : 0;
        }
        return CONDITION.matcher(key).matches()
                ? changes >= labels.size() || shared > 0
                : 2 * labels.size() <= rows.length && 5 * shared >= 2 * rows.length;
    }
}
