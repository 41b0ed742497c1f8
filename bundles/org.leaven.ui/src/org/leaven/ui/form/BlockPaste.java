package org.leaven.ui.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.LeavenPackage;
import org.leaven.model.io.Edits;
import org.leaven.ui.grid.CellRange;

/**
 * Puts a block of cells into a table, as one step. With a row of headings, columns go by their headings and rows by their
 * names. Without one, the block goes where the selection is.
 */
final class BlockPaste {
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:\\((.*)\\)|\\[(.*)])?");
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?[\\d.,]+(?:[eE][-+]?\\d+)?");

    /** Other words for a heading, by the name of its attribute. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "name", "symbol|id|process|reaction|species|component|parameter|definition|output",
            "rate", "(process|reaction)rate|rate(law|expression|equation)|kinetics",
            "label", "description|meaning",
            "formula", "expression|equation",
            "unit", "units",
            "initial", "initial(value|concentration)");

    private final TableRows table;
    private final CellRange selection;
    private final Set<String> notes = new LinkedHashSet<>();

    /** @param unit of the numbers in the column that have none */
    private record Target(int index, Column column, String unit) {}

    BlockPaste(TableRows table, CellRange selection) {
        this.table = table;
        this.selection = selection;
    }

    /**
     * Returns what was guessed or left out.
     *
     * @throws InputException if the block does not fit
     */
    String paste(List<List<String>> block) {
        List<Column> columns = table.layout().columns();
        if (hasHeadings(block)) {
            table.editing().document().edit("Paste", edits -> byHeadings(edits, block));
        } else if (block.size() == 1
                && block.getFirst().size() == 1
                && selection.top() < table.rows().size()) {
            fill(block.getFirst().getFirst());
        } else {
            int width = block.stream().mapToInt(BlockPaste::filledWidth).max().orElse(0);
            if (selection.left() + width > columns.size()) {
                throw new InputException(
                        "The block has " + width + " columns, and the table "
                                + Math.max(0, columns.size() - selection.left()) + " from this cell on.",
                        "Paste it further to the left, or copy it with its headings.");
            }
            List<Target> targets = IntStream.range(selection.left(), columns.size())
                    .mapToObj(i -> new Target(i - selection.left(), columns.get(i), ""))
                    .toList();
            table.editing().document().edit("Paste", edits -> byPosition(edits, block, targets));
        }
        return String.join(" ", notes);
    }

    private static int filledWidth(List<String> row) {
        return IntStream.range(0, row.size())
                        .filter(i -> !row.get(i).isEmpty())
                        .max()
                        .orElse(-1)
                + 1;
    }

    /** One value goes into each selected cell. One name is a rename. */
    private void fill(String text) {
        List<EObject> rows = table.rows();
        List<Column> columns = table.layout().columns();
        List<Field> fields = rows.subList(selection.top(), Math.min(rows.size(), selection.bottom() + 1)).stream()
                .flatMap(row -> columns
                        .subList(
                                Math.min(columns.size(), selection.left()),
                                Math.min(columns.size(), selection.right() + 1))
                        .stream()
                        .map(column -> new Field(table.editing(), row, column)))
                .toList();
        if (fields.size() == 1
                && fields.getFirst().isName()
                && !fields.getFirst().text().isBlank()) {
            table.editing().parts().rename(fields.getFirst().row(), text);
        } else {
            table.editing().document().edit("Paste", edits -> fields.forEach(field -> field.set(edits, text)));
        }
    }

    /** Every cell of the first row must be a heading, or else two and none a number. A matrix needs only that of the rate. */
    private boolean hasHeadings(List<List<String>> block) {
        List<String> first =
                block.getFirst().stream().filter(cell -> !cell.isEmpty()).toList();
        List<Column> known = first.stream()
                .flatMap(cell -> columnOf(cell).stream())
                .distinct()
                .toList();
        if (block.size() < 2 || first.size() < 2 || first.stream().anyMatch(NUMBER.asMatchPredicate())) {
            return false;
        }
        boolean matrix = table.layout().takesNewColumns()
                && (block.getFirst().getFirst().isEmpty()
                                && block.get(1).getFirst().matches("\\p{L}.*")
                                && selection.left() == 0
                        || known.stream()
                                .anyMatch(column -> column.attribute().getName().matches("name|rate")));
        return matrix
                || known.size() >= 2
                || known.size() == 1 && first.stream().anyMatch(cell -> isUnits(cell));
    }

    private static boolean isUnits(String heading) {
        return heading.matches("(?i)units?");
    }

    private static String bare(String heading) {
        Matcher parts = HEADING.matcher(heading);
        return parts.matches() ? parts.group(1) : heading;
    }

    private static String unitOf(String heading) {
        Matcher parts = HEADING.matcher(heading);
        return parts.matches()
                ? Objects.toString(parts.group(2), Objects.toString(parts.group(3), ""))
                        .strip()
                : "";
    }

    /** Species are told apart by their case, as S and s may be; other headings are not. */
    private Optional<Column> columnOf(String heading) {
        String key = bare(heading).replace(" ", "").toLowerCase(Locale.ROOT);
        List<Column> columns = table.layout().columns();
        List<Column> plain = columns.stream()
                .filter(column -> column.attribute() != LeavenPackage.Literals.COEFFICIENT__VALUE)
                .toList();
        return Stream.of(
                        columns.stream().filter(column -> column.title().equals(asName(bare(heading)))),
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

    private static String asName(String text) {
        return text.replace(' ', '_');
    }

    private void byHeadings(Edits edits, List<List<String>> block) {
        List<String> headings = block.getFirst();
        List<Target> targets = new ArrayList<>();
        List<String> added = new ArrayList<>();
        int units = -1;
        for (int i = 0;
                i < block.stream().mapToInt(BlockPaste::filledWidth).max().orElse(0);
                i++) {
            String heading = i < headings.size() ? headings.get(i) : "";
            if (columnOf(heading).isEmpty()
                    && table.layout().takesNewColumns()
                    && FormulaParser.isName(asName(bare(heading)))) {
                table.layout().addColumn(edits, asName(bare(heading)), unitOf(heading));
                added.add(asName(bare(heading)));
            }
            Optional<Column> column = heading.isEmpty() && i == 0
                    ? Optional.of(table.layout().columns().getFirst())
                    : columnOf(heading);
            if (column.isPresent() && targets.stream().anyMatch(target -> target.column.equals(column.get()))) {
                throw new InputException(
                        "Two columns of the block are for '" + column.get().title() + "'.", "Leave one out.");
            } else if (column.isPresent()) {
                targets.add(new Target(
                        i,
                        column.get(),
                        column.get().attribute() == LeavenPackage.Literals.COEFFICIENT__VALUE ? "" : unitOf(heading)));
            } else if (isUnits(heading)) {
                units = i;
            } else {
                notes.add((heading.isEmpty() ? "Column " + (i + 1) : Spelling.quote(heading))
                        + " is no column of this table, and was left out.");
            }
        }
        if (!added.isEmpty()) {
            notes.add("New species: " + String.join(", ", added) + ".");
        }
        List<List<String>> rows =
                block.stream().skip(1).filter(row -> !TextBlock.isBlank(row)).toList();
        byName(edits, rows, targets, units);
    }

    private void byName(Edits edits, List<List<String>> block, List<Target> targets, int units) {
        Column first = table.layout().columns().getFirst();
        Optional<Target> key = targets.stream()
                .filter(target -> table.hasKey() && target.column.equals(first))
                .findFirst();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < block.size(); i++) {
            List<String> cells = block.get(i);
            String name = key.map(target -> asName(cell(cells, target.index))).orElse("");
            if (!name.isEmpty() && !seen.add(name)) {
                throw new InputException("The block has two rows for " + Spelling.quote(name) + ".", "Keep one.");
            }
            Optional<EObject> row = key.isEmpty()
                    ? table.rows().stream().skip(selection.top() + (long) i).findFirst()
                    : table.rows().stream()
                            .filter(one -> !name.isEmpty()
                                    && new Field(table.editing(), one, first)
                                            .text()
                                            .strip()
                                            .equals(name))
                            .findFirst();
            String unit = units < 0 ? "" : cell(cells, units).replaceFirst("^[-\u2013]$", "");
            put(
                    edits,
                    row.orElseGet(() -> append(edits)),
                    cells,
                    targets.stream()
                            .map(target -> target.unit.isEmpty()
                                            && target.column
                                                    .attribute()
                                                    .getName()
                                                    .matches("value|min|max|initial|feed|bulk|concentration")
                                    ? new Target(target.index, target.column, unit)
                                    : target)
                            .toList());
        }
    }

    private void byPosition(Edits edits, List<List<String>> block, List<Target> targets) {
        List<EObject> rows = table.rows();
        for (int i = 0; i < block.size(); i++) {
            int row = selection.top() + i;
            List<String> cells = block.get(i);
            if (row < rows.size() || !TextBlock.isBlank(cells)) {
                put(
                        edits,
                        row < rows.size() ? rows.get(row) : append(edits),
                        cells,
                        targets.stream()
                                .filter(target -> target.index < cells.size())
                                .toList());
            }
        }
    }

    private EObject append(Edits edits) {
        Field field = table.newRow(table.layout().columns().getFirst());
        field.attach().accept(edits);
        return field.row();
    }

    private static String cell(List<String> row, int index) {
        return index < row.size() ? row.get(index) : "";
    }

    private void put(Edits edits, EObject row, List<String> cells, List<Target> targets) {
        for (Target target : targets) {
            Field field = new Field(table.editing(), row, target.column);
            String text = cell(cells, target.index);
            if (field.isName() && !asName(text).equals(text)) {
                notes.add("Blanks in names became underscores.");
                text = asName(text);
            } else if (!target.unit.isEmpty() && NUMBER.matcher(text).matches()) {
                text += field.isFormula() ? " [" + target.unit + "]" : " " + target.unit;
            }
            field.set(edits, text);
        }
    }
}
