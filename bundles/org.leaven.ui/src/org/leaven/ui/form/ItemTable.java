package org.leaven.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.leaven.formula.InputException;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Analysis;
import org.leaven.ui.grid.CellRange;
import org.leaven.ui.grid.Grid;
import org.leaven.ui.grid.GridContent;

/** The objects in a containment as a spreadsheet. Typing or pasting below the last row adds to them. */
final class ItemTable implements Refreshable, GridContent {
    private static final Cell EMPTY = new Cell("", Tone.PLAIN, false);

    private final Editing editing;
    private final TableRows table;
    private final Grid grid;
    private final CellEditor editor;
    private final ProblemNote problems;
    private List<Column> columns;
    private List<EObject> rows = List.of();
    private Map<String, Tone> tones = Map.of();
    private boolean visited;
    private Runnable selected = () -> {};

    ItemTable(Composite parent, TableRows table) {
        this.table = table;
        editing = table.editing();
        columns = table.layout().columns();
        grid = new Grid(parent, this);
        grid.setData(
                PATH, Elements.path(table.parent()) + "/" + table.containment().getName());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(3, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(grid);
        problems = new ProblemNote(parent, editing, path -> path.startsWith(table.prefix()) || isHeldElsewhere(path));
        editor = new CellEditor(grid, problems::remark, () -> rows = table.rows());
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        grid.setMenu(menu.createContextMenu(grid));
    }

    private void fill(IMenuManager menu) {
        menu.add(Leaven.action("Cu&t", grid::cut));
        menu.add(Leaven.action("&Copy", this::copy));
        menu.add(Leaven.action("Copy Table with &Headings", () -> toClipboard(table.all())));
        menu.add(Leaven.action("&Paste", this::paste));
        if (!selectedRows().isEmpty()) {
            menu.add(Leaven.action(selectedRows().size() == 1 ? "&Remove Row" : "&Remove Rows", this::removeRows));
            menu.add(new Separator());
            Stream.concat(Stream.of(selectedRows().getFirst()), active().flatMap(field -> field.partAt(-1)).stream())
                    .distinct()
                    .forEach(part -> editing.parts().fill(menu, part));
        }
    }

    /** Whether a path is that of a cell which is no part of its row, as the initial value of a species is. */
    private boolean isHeldElsewhere(String path) {
        return columns.stream()
                .filter(column -> !(column instanceof Column.Plain) && !Headings.isSpecies(column))
                .anyMatch(column -> rows.stream()
                        .anyMatch(row -> new Field(editing, row, column).path().equals(Optional.of(path))));
    }

    private List<EObject> selectedRows() {
        return rows.subList(
                Math.min(rows.size(), grid.selection().top()),
                Math.min(rows.size(), grid.selection().bottom() + 1));
    }

    void removeRows() {
        editor.close();
        editing.parts().remove(List.copyOf(selectedRows()));
    }

    /** What the link that removes rows would remove; empty until the user has been in the table. */
    boolean hasSelection() {
        return visited && !selectedRows().isEmpty();
    }

    void onSelection(Runnable listener) {
        selected = listener;
    }

    /** Starts on a new row. */
    void addRow() {
        refresh();
        grid.select(CellRange.of(rows.size(), 0));
        edit("");
        editor.field().filter(Field::isListed).ifPresent(any -> editor.pick());
    }

    private Optional<Field> field(int row, int column) {
        return row < rows.size() && column < columns.size()
                ? Optional.of(new Field(editing, rows.get(row), columns.get(column)))
                : Optional.empty();
    }

    private Optional<Field> active() {
        return field(grid.selection().row(), grid.selection().column());
    }

    @Override
    public boolean refresh() {
        rows = table.rows();
        columns = table.layout().columns();
        Analysis analysis = editing.validator().analysis();
        tones = new HashMap<>();
        analysis.unused().forEach(one -> tones.put(one.place().path(), Tone.MUTED));
        analysis.problems().forEach(one -> tones.put(one.place().path(), Tone.FAULTY));
        editor.refresh();
        boolean resized = grid.refresh();
        if (grid.isFocusControl()) {
            activated();
        }
        selected.run();
        return problems.refresh() | resized;
    }

    @Override
    public int rows() {
        return rows.size();
    }

    @Override
    public int columns() {
        return columns.size() + (table.layout().checkTitle().isEmpty() ? 0 : 1);
    }

    @Override
    public String heading(int column) {
        return column < columns.size()
                ? columns.get(column).title()
                : table.layout().checkTitle();
    }

    @Override
    public boolean isNarrow(int column) {
        return column < columns.size() && columns.get(column).attribute() == LeavenPackage.Literals.COEFFICIENT__VALUE;
    }

    @Override
    public Cell cell(int row, int column) {
        if (row < rows.size() && column == columns.size()) {
            TableLayout.RowCheck check = table.layout().check(rows.get(row));
            return new Cell(check.summary(), check.tone(), false);
        }
        return field(row, column).map(this::cell).orElse(EMPTY);
    }

    /** An empty cell shows its default in grey. */
    private Cell cell(Field field) {
        String text = field.text();
        Tone usual = text.isEmpty() ? Tone.MUTED : Tone.PLAIN;
        return new Cell(
                text.isEmpty() ? field.fallback() : field.column().shown(field.row(), text),
                tones.isEmpty() ? usual : field.path().map(tones::get).orElse(usual),
                field.isListed());
    }

    @Override
    public Cell mark(int row) {
        TableLayout.RowCheck check = table.layout().check(rows.get(row));
        return new Cell(check.mark(), check.tone(), false);
    }

    @Override
    public String invitation() {
        return "Type or paste here to add " + (table.noun().matches("[aeiou].*") ? "an " : "a ") + table.noun();
    }

    @Override
    public void activated() {
        CellRange at = grid.selection();
        visited = true;
        if (editor.field().isPresent()) {
            if (!grid.isFocusControl()) {
                return;
            }
            editor.close();
        }
        if (grid.isDisposed()) {
            return;
        }
        selected.run();
        active().ifPresentOrElse(
                        field -> editing.inspector().inspect(field, grid),
                        () -> editing.inspector()
                                .explain(
                                        at.row() < rows.size()
                                                ? table.layout()
                                                        .check(rows.get(at.row()))
                                                        .explanation()
                                                : Declaration.detail(
                                                                table.containment()
                                                                        .getEReferenceType(),
                                                                "help")
                                                        + " A block from a spreadsheet can be pasted, with or without its headings."));
    }

    @Override
    public void edit(String typed) {
        if (grid.selection().row() == rows.size()) {
            grid.select(CellRange.of(rows.size(), 0));
        }
        CellRange at = grid.selection();
        if (at.column() < columns.size()) {
            grid.select(
                    at.farRow() == at.row() && at.farColumn() == at.column()
                            ? at
                            : CellRange.of(at.row(), at.column()));
            Field field = active().orElseGet(() -> table.newRow(columns.getFirst()));
            editor.open(field, typed);
            editing.inspector().inspect(field, grid);
        }
    }

    @Override
    public void pick() {
        edit("");
        editor.field().ifPresent(any -> editor.pick());
    }

    @Override
    public void copy() {
        toClipboard(selectedRows().stream()
                .map(row -> table.fields(row, grid.selection()).map(Field::text).toList())
                .toList());
    }

    private void toClipboard(List<List<String>> cells) {
        String text = TextBlock.format(cells);
        if (!text.isEmpty()) {
            Widgets.copy(text, TextTransfer.getInstance());
        }
    }

    @Override
    public void paste() {
        Clipboard clipboard = new Clipboard(grid.getDisplay());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (content instanceof String text && !text.isEmpty()) {
            try {
                problems.remark(new BlockPaste(table, grid.selection(), TextBlock.parse(text)).paste());
            } catch (InputException e) {
                problems.remark("Nothing was pasted. " + e.getMessage());
            }
        }
    }

    /** Clearing names, or whole rows, removes the rows. */
    @Override
    public void clear() {
        CellRange range = grid.selection();
        if (range.left() == 0 && (range.right() >= columns.size() - 1 || table.hasKey())) {
            removeRows();
        } else {
            List<Field> fields = table.fields(range);
            editing.document().edit("Clear", edits -> fields.forEach(field -> field.set(edits, "")));
        }
    }

    @Override
    public boolean reveal(String path) {
        for (int row = 0; row < rows.size(); row++) {
            int at = row;
            OptionalInt column = IntStream.range(0, columns.size())
                    .filter(i -> field(at, i)
                            .flatMap(Field::path)
                            .filter(own -> own.equals(path)
                                    || own.startsWith(path + "@")
                                    || isNarrow(i) && own.equals(path.replace("@species", "@value")))
                            .isPresent())
                    .findFirst();
            if (column.isPresent()) {
                grid.focus();
                grid.select(CellRange.of(row, column.getAsInt()));
                grid.pointOut();
                return true;
            }
        }
        return false;
    }
}
