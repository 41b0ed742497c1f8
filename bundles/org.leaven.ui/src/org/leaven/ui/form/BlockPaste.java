package org.leaven.ui.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Species;
import org.leaven.model.io.Edits;
import org.leaven.model.names.Parts;
import org.leaven.ui.grid.CellRange;

/**
 * Puts a block of cells into a table, as one step. Columns go by their headings, or else from the selection on. Rows go by
 * their names if the block has those, so that no part ever takes the place of another.
 */
final class BlockPaste {
    /** The attributes that a row's own unit is for. */
    private static final String MEASURED = "value|min|max|initial|feed|bulk|typical|concentration";

    private final TableRows table;
    private final CellRange selection;
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Target> targets = new ArrayList<>();

    /** The cells that other parts hold, which are found by ids and so wait until all rows have their names. */
    private final List<Consumer<Edits>> later = new ArrayList<>();

    private final List<List<String>> pasted;
    private final PastedCells cells;
    private final BlockLayout block;

    /** The column of the block that has each row's unit; -1 for none. */
    private int units = -1;

    /** @param unit of the numbers in the column that have none */
    private record Target(int index, Column column, String unit) {}

    BlockPaste(TableRows table, CellRange selection, List<List<String>> pasted) {
        this.table = table;
        this.selection = selection;
        this.pasted = pasted;
        cells = new PastedCells(pasted, notes);
        block = BlockLayout.of(pasted, table, notes);
    }

    /**
     * Returns what was guessed or left out.
     *
     * @throws InputException if the block does not fit
     */
    String paste() {
        String before = table.editing().document().text();
        if (pasted.size() == 1
                && pasted.getFirst().size() == 1
                && selection.top() < table.rows().size()) {
            fill(pasted.getFirst().getFirst());
        } else {
            table.editing()
                    .document()
                    .edit(
                            "Paste",
                            edits -> {
                                if (block.headings().isEmpty()) {
                                    findColumnsByPosition();
                                } else {
                                    findColumnsByHeading(edits);
                                }
                                putRows(edits);
                            },
                            edits -> later.forEach(change -> change.accept(edits)));
        }
        if (before.equals(table.editing().document().text())) {
            notes.add("The paste has changed nothing.");
        }
        return String.join(" ", notes);
    }

    /** One value goes into each selected cell. One name is a rename. */
    private void fill(String text) {
        List<Field> fields = table.fields(selection);
        if (fields.size() == 1
                && fields.getFirst().isName()
                && !fields.getFirst().text().isBlank()) {
            table.editing().parts().rename(fields.getFirst().row(), text);
        } else if (fields.size() > 1 && fields.stream().anyMatch(Field::isName)) {
            throw new InputException(
                    "One value cannot fill a selection with names in it.", "Select one name, or none.");
        } else {
            table.editing()
                    .document()
                    .edit("Paste", edits -> fields.forEach(field -> field.set(edits, cells.typed(field, text, ""))));
        }
    }

    private void findColumnsByPosition() {
        List<Column> columns = table.layout().columns();
        int next = selection.left();
        for (int i = 0;
                i
                        < Math.max(
                                BlockLayout.width(pasted),
                                Math.min(pasted.getFirst().size(), columns.size() - selection.left()));
                i++) {
            if (units < 0
                    && i > 0
                    && targets.getLast().column.attribute().getName().equals("value")
                    && !Headings.isSpecies(targets.getLast().column)
                    && block.holdsUnits(i)) {
                units = i;
                notes.add("Column " + (i + 1) + " of the block was taken for the units.");
            } else if (next < columns.size()) {
                targets.add(new Target(i, columns.get(next++), ""));
            } else {
                throw new InputException(
                        "The block has " + BlockLayout.width(pasted) + " columns, and the table "
                                + Math.max(0, columns.size() - selection.left()) + " from this cell on.",
                        "Paste it further to the left, or copy it with its headings.");
            }
        }
    }

    private void findColumnsByHeading(Edits edits) {
        Headings known = new Headings(table.layout());
        List<String> added = new ArrayList<>();
        for (int i = 0; i < block.headings().size(); i++) {
            String heading = block.headings().get(i);
            String unit = PastedCells.unit(Headings.unitOf(heading));
            boolean counter = known.find(heading).isEmpty() && block.counts(i) && table.hasKey();
            if (!counter
                    && known.find(heading).isEmpty()
                    && table.layout().takesNewColumns()
                    && FormulaParser.isName(Headings.withoutUnit(heading))) {
                table.layout().addColumn(edits, Headings.withoutUnit(heading), PastedCells.isUnit(unit) ? unit : "");
                added.add(Headings.withoutUnit(heading));
            }
            units = Headings.isUnits(heading) ? i : units;
            Optional<Column> column =
                    counter ? Optional.empty() : known.find(heading).or(byPlace(i, known));
            if (column.isPresent()) {
                addTarget(i, column.get(), unit);
            } else if (units != i) {
                notes.add((heading.isEmpty() ? "Column " + (i + 1) : Spelling.quote(heading))
                        + " is no column of this table, and was left out.");
            }
        }
        if (targets.isEmpty()) {
            throw new InputException(
                    "No heading of the block is one of this table.",
                    "Use "
                            + table.layout().columns().stream()
                                    .map(Column::title)
                                    .collect(Collectors.joining(", ")) + ".");
        } else if (!added.isEmpty()) {
            notes.add("New species: " + String.join(", ", added)
                    + ". A coefficient of 1 is a gram for a gram, or a mole for a mole, whatever their units.");
        }
    }

    /** Any heading may stand above the names, and above each column of a table without names, such as that of points. */
    private Supplier<Optional<Column>> byPlace(int index, Headings known) {
        List<Column> columns = table.layout().columns();
        boolean placed = index != units
                && (table.hasKey() ? targets.isEmpty() : block.headings().size() <= columns.size());
        return () -> columns.stream()
                .limit(!placed ? 0 : table.hasKey() ? 1 : columns.size())
                .filter(column -> block.headings().stream()
                        .noneMatch(heading -> known.find(heading).equals(Optional.of(column))))
                .filter(column -> targets.stream().noneMatch(target -> target.column.equals(column)))
                .findFirst();
    }

    private void addTarget(int index, Column column, String inBrackets) {
        String unit = PastedCells.isUnit(inBrackets) ? inBrackets : "";
        if (!unit.equals(inBrackets)
                && !Headings.isSpecies(column)
                && block.column(index).stream().anyMatch(PastedCells::isNumber)) {
            throw new InputException(
                    "The heading " + Spelling.quote(block.headings().get(index)) + " has no unit in its brackets.",
                    "Put any factor into the numbers, and leave the rest out.");
        }
        String own =
                column.subject().map(species -> Parts.text(species, "unit")).orElse(unit);
        if (targets.stream().anyMatch(target -> target.column.equals(column))) {
            throw new InputException("Two columns of the block are for '" + column.title() + "'.", "Leave one out.");
        } else if (!unit.isEmpty() && !own.isEmpty() && !own.equals(unit)) {
            throw new InputException(
                    "The heading gives " + column.title() + " in " + unit + ", but the species is in " + own
                            + ", and coefficients are not converted.",
                    "Leave the unit out of the heading, or change that of the species.");
        }
        targets.add(new Target(
                index,
                column,
                Headings.isSpecies(column) || column.attribute() == LeavenPackage.Literals.PROCESS__RATE ? "" : unit));
    }

    private void putRows(Edits edits) {
        Column first = table.layout().columns().getFirst();
        Optional<Target> key = targets.stream()
                .filter(target -> table.hasKey() && target.column.equals(first))
                .findFirst();
        List<EObject> rows = table.rows();
        Set<EObject> done = new HashSet<>();
        for (int i = 0; i < block.rows().size(); i++) {
            List<String> row = block.rows().get(i);
            String named =
                    key.map(target -> BlockLayout.cell(row, target.index)).orElse("");
            String inName = hasMeasures() && PastedCells.isUnit(Headings.unitOf(named)) ? Headings.unitOf(named) : "";
            String name = name(inName.isEmpty() ? named : Headings.bare(named));
            Optional<EObject> old = key.isEmpty()
                    ? rows.stream().skip(selection.top() + (long) i).findFirst()
                    : table.rows().stream()
                            .filter(one -> !name.isEmpty()
                                    && Headings.isSameName(
                                            new Field(table.editing(), one, first)
                                                    .text()
                                                    .strip(),
                                            name))
                            .findFirst();
            if (old.isEmpty() && TextBlock.isBlank(row)) {
                continue;
            }
            EObject part = old.orElseGet(() -> append(edits));
            if (!done.add(part)) {
                throw new InputException("The block has two rows for " + Spelling.quote(name) + ".", "Keep one.");
            }
            if (old.isEmpty() && key.isPresent()) {
                new Field(table.editing(), part, first).set(edits, name);
            }
            targets.stream().filter(target -> !key.equals(Optional.of(target))).forEach(target -> {
                if (target.column instanceof Column.Plain) {
                    put(edits, part, row, target, inName);
                } else {
                    later.add(next -> put(next, part, row, target, inName));
                }
            });
            if (part instanceof Species species && species.getUnit() == null && !inName.isEmpty()) {
                edits.set(part, "unit", inName);
            }
        }
        int left = rows.size() - selection.top() - block.rows().size();
        if (!table.hasKey()
                && left > 0
                && targets.size() == table.layout().columns().size()) {
            notes.add((left == 1 ? "One older row remains" : left + " older rows remain") + " below the block.");
        }
    }

    /** Whether a unit behind a row's name has anything to be the unit of. */
    private boolean hasMeasures() {
        return table.layout().columns().stream().anyMatch(BlockPaste::isMeasured);
    }

    private static boolean isMeasured(Column column) {
        return column.attribute().getName().matches(MEASURED) && !Headings.isSpecies(column);
    }

    private String name(String cell) {
        String name = Headings.asName(cell);
        if (!name.matches("[\\p{L}\\p{N}_.-]*")) {
            throw new InputException(
                    Spelling.quote(cell) + " cannot be a name.", "Keep values and factors in columns of their own.");
        } else if (!name.equals(cell)) {
            notes.add("Blanks and brackets in names became underscores.");
        }
        return name;
    }

    private EObject append(Edits edits) {
        Field field = table.newRow(table.layout().columns().getFirst());
        field.attach().accept(edits);
        return field.row();
    }

    /** @param inName the unit that stands behind the row's name, as in Ks (g/L) */
    private void put(Edits edits, EObject part, List<String> row, Target target, String inName) {
        Field field = new Field(table.editing(), part, target.column);
        List<String> given = Stream.of(
                        target.unit,
                        isMeasured(target.column) ? BlockLayout.cell(row, units) : "",
                        isMeasured(target.column) ? inName : "")
                .map(PastedCells::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (given.size() > 1) {
            throw new InputException(
                    "The row " + Spelling.quote(row.getFirst()) + " is given in both " + String.join(" and ", given)
                            + ".",
                    "Keep one unit.");
        }
        String own = part instanceof Species && isMeasured(target.column) ? Parts.text(part, "unit") : "";
        field.set(
                edits,
                cells.typed(field, BlockLayout.cell(row, target.index), given.isEmpty() ? own : given.getFirst()));
    }
}
