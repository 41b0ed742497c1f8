package org.leaven.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.events.TraverseEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.TablePane;
import org.leaven.ui.edit.Analysis;

/** The objects in a containment as a table that is edited in place. Each keystroke goes into the document. */
final class ItemTable implements Refreshable {
    private static final int MOST_ROWS_SHOWN = 12;
    private static final int WIDEST = 330;

    private final Editing editing;
    private final EObject parent;
    private final EReference containment;
    private final Supplier<List<Column>> layout;
    private final Table table;
    private final TableEditor editor;
    private final Label problems;
    private final Label cautions;
    private List<Column> columns = List.of();
    private List<EObject> rows = List.of();
    private boolean typing;

    ItemTable(Composite grid, Editing editing, EObject parent, EReference containment, Supplier<List<Column>> layout) {
        this.editing = editing;
        this.parent = parent;
        this.containment = containment;
        this.layout = layout;
        table = Widgets.plain(new Table(grid, SWT.BORDER | SWT.FULL_SELECTION));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setData(PATH, Elements.path(parent) + "/" + containment.getName());
        GridDataFactory.fillDefaults().grab(true, false).span(3, 1).hint(100, 0).applyTo(table);
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseUp, event -> clicked(new Point(event.x, event.y)));
        table.addListener(SWT.DefaultSelection, event -> edit(table.getSelectionIndex(), 0));
        problems = Widgets.note(grid, "", Theme.error());
        cautions = Widgets.note(grid, "", Theme.caution());
    }

    /** Removes the selected row, or the last one. */
    void removeRow() {
        if (!rows.isEmpty()) {
            EObject row = table.getSelectionIndex() < 0 ? rows.getLast() : rows.get(table.getSelectionIndex());
            editing.document().edit("Remove " + row.eClass().getName(), edits -> edits.remove(row));
        }
    }

    void addRow() {
        EObject row = EcoreUtil.create(containment.getEReferenceType());
        editing.document().edit("Add " + row.eClass().getName(), edits -> edits.append(parent, containment, row));
        Leaven.later(table, () -> edit(rows.indexOf(row), 0));
    }

    @Override
    public boolean refresh() {
        List<EObject> present = Elements.children(parent, containment);
        boolean reshaped = !present.equals(rows) || !layout.get().equals(columns);
        if (reshaped) {
            reshape(present);
        }
        Analysis analysis = editing.validator().analysis();
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < columns.size(); i++) {
                Optional<String> path = path(row, i);
                table.getItem(row).setText(i, text(row, i));
                table.getItem(row)
                        .setBackground(
                                i,
                                analysis.messages(at -> path.equals(Optional.of(at)))
                                                .isEmpty()
                                        ? null
                                        : Theme.faultyPaper());
            }
        }
        if (!typing && editor.getEditor() instanceof Text open && !open.isDisposed() && editor.getItem() != null) {
            if (!open.getText().equals(editor.getItem().getText(editor.getColumn()))) {
                closeEditor();
            }
        }
        if (editor.getEditor() == null || editor.getEditor().isDisposed()) {
            fitColumns();
        }
        String prefix = Elements.path(parent) + "/" + Elements.name(containment.getEReferenceType()) + "[";
        return Widgets.say(problems, analysis.messages(path -> path.startsWith(prefix)))
                        | Widgets.say(cautions, analysis.cautions(path -> path.startsWith(prefix)))
                || reshaped;
    }

    private void reshape(List<EObject> present) {
        closeEditor();
        rows = present;
        table.removeAll();
        if (!layout.get().equals(columns)) {
            columns = layout.get();
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            for (Column column : columns) {
                TableColumn widget = new TableColumn(table, SWT.LEFT);
                widget.setText(Widgets.literal(column.title()));
                widget.setToolTipText(Declaration.of(column.attribute()).help());
            }
        }
        table.setItemCount(rows.size());
        ((GridData) table.getLayoutData()).heightHint = Math.min(rows.size(), MOST_ROWS_SHOWN) * table.getItemHeight()
                + table.getHeaderHeight()
                + Widgets.GAP
                + 2;
        Widgets.show(table, !rows.isEmpty());
    }

    private void fitColumns() {
        GC gc = new GC(table);
        for (int i = 0; i < columns.size(); i++) {
            int widest = TablePane.headingWidth(gc, columns.get(i).title());
            for (int row = 0; row < Math.min(rows.size(), 4 * MOST_ROWS_SHOWN); row++) {
                widest = Math.max(widest, gc.stringExtent(text(row, i)).x);
            }
            table.getColumn(i).setWidth(Math.min(WIDEST, widest + 2 * Widgets.GAP + 4));
        }
        gc.dispose();
    }

    private String text(int row, int column) {
        Column one = columns.get(column);
        return one.holder(rows.get(row))
                .map(holder -> Editing.text(holder, one.attribute()))
                .orElse("");
    }

    private Optional<String> path(int row, int column) {
        Column one = columns.get(column);
        return one.holder(rows.get(row)).map(holder -> Editing.path(holder, one.attribute()));
    }

    private void clicked(Point point) {
        TableItem item = table.getItem(point);
        for (int column = 0; item != null && column < columns.size(); column++) {
            if (item.getBounds(column).contains(point)) {
                edit(table.indexOf(item), column);
            }
        }
    }

    private void edit(int row, int column) {
        closeEditor();
        if (row < 0 || row >= rows.size()) {
            return;
        }
        EObject object = rows.get(row);
        Column one = columns.get(column);
        Declaration declaration = Declaration.of(one.attribute());
        table.setSelection(row);
        table.showColumn(table.getColumn(column));
        Text text = Widgets.plain(new Text(table, SWT.NONE));
        text.setText(text(row, column));
        editing.document().endBurst();
        text.addModifyListener(event -> {
            typing = true;
            one.type(editing, object, text.getText());
            typing = false;
        });
        ContentProposalAdapter completion = NameProposals.install(
                text,
                () -> declaration.choices().isEmpty()
                        ? editing.proposals(object, one.attribute())
                        : declaration.choices());
        text.addTraverseListener(event -> {
            if (!completion.isProposalPopupOpen()) {
                traverse(event, row * columns.size() + column);
            }
        });
        text.addListener(
                SWT.FocusOut,
                event -> Leaven.later(text, () -> {
                    if (!text.isFocusControl() && !completion.isProposalPopupOpen()) {
                        text.dispose();
                    }
                }));
        editor.minimumWidth = declaration.kind() == Declaration.Kind.FORMULA ? 160 : 90;
        editor.setEditor(text, table.getItem(row), column);
        text.selectAll();
        text.setFocus();
        editing.inspector()
                .inspect(
                        declaration,
                        path(row, column).flatMap(editing.validator()::setting),
                        text.getText(),
                        value -> one.type(editing, object, value));
    }

    private void traverse(TraverseEvent event, int cell) {
        int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        if (step != 0 || event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            Leaven.later(table, () -> {
                table.setFocus();
                edit(
                        step == 0 ? -1 : Math.floorDiv(cell + step, columns.size()),
                        Math.floorMod(cell + step, columns.size()));
                refresh();
            });
        }
    }

    private void closeEditor() {
        if (editor.getEditor() != null) {
            editor.getEditor().dispose();
        }
    }

    @Override
    public boolean reveal(String path) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                if (path(row, column).equals(Optional.of(path))) {
                    edit(row, column);
                    return true;
                }
            }
        }
        return false;
    }
}
