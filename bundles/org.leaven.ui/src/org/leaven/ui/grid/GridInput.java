package org.leaven.ui.grid;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.leaven.ui.Widgets;

/** What the keys and the mouse do in a grid. */
final class GridInput {
    private final Grid grid;
    private final GridContent content;
    private final GridGeometry geometry;
    private boolean dragging;

    GridInput(Grid grid, GridContent content, GridGeometry geometry) {
        this.grid = grid;
        this.content = content;
        this.geometry = geometry;
    }

    void listen() {
        grid.addListener(SWT.Traverse, this::traverse);
        grid.addListener(SWT.KeyDown, this::key);
        grid.addListener(SWT.MouseDown, this::press);
        grid.addListener(SWT.MouseMove, this::drag);
        grid.addListener(SWT.MouseUp, event -> dragging = false);
        grid.addListener(SWT.MouseHover, this::hover);
        grid.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && geometry.rowAt(event.y) >= 0 && geometry.columnAt(event.x) >= 0) {
                dragging = false;
                content.edit("");
            }
        });
    }

    /** Tab leaves the grid at its ends, and with Ctrl anywhere. */
    private void traverse(Event event) {
        int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        if (step != 0 && grid.isFocusControl()) {
            event.doit = (event.stateMask & SWT.CTRL) != 0 || !grid.tab(step);
        }
    }

    private void key(Event event) {
        boolean control = (event.stateMask & SWT.MOD1) != 0;
        boolean alt = (event.stateMask & SWT.ALT) != 0;
        if (event.keyCode == SWT.ARROW_DOWN && alt || event.keyCode == SWT.SPACE && control) {
            content.pick();
        } else if (event.character == SWT.CR) {
            grid.enter((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
        } else if (event.keyCode == SWT.F2) {
            content.edit("");
        } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            content.clear();
        } else if (!Character.isISOControl(event.character) && (control == alt || alt && SWT.MOD1 != SWT.CTRL)) {
            // AltGr comes as Ctrl with Alt, and a Mac types brackets with Alt.
            content.edit(String.valueOf(event.character));
        } else if (!move(event, control)) {
            return;
        }
        event.doit = false;
    }

    private boolean move(Event event, boolean far) {
        boolean extend = (event.stateMask & SWT.SHIFT) != 0;
        CellRange now = grid.selection();
        int row = extend ? now.farRow() : now.row();
        int column = extend ? now.farColumn() : now.column();
        int lastRow = content.rows() - 1;
        int lastColumn = content.columns() - 1;
        switch (event.keyCode) {
            case SWT.ARROW_UP -> row = far ? 0 : row - 1;
            case SWT.ARROW_DOWN -> row = far ? lastRow : row + 1;
            case SWT.ARROW_LEFT -> column = far ? 0 : column - 1;
            case SWT.ARROW_RIGHT -> column = far ? lastColumn : column + 1;
            case SWT.PAGE_UP -> row -= grid.rowsInView();
            case SWT.PAGE_DOWN -> row += grid.rowsInView();
            case SWT.HOME, SWT.END -> {
                column = event.keyCode == SWT.HOME ? 0 : lastColumn;
                row = !far ? row : event.keyCode == SWT.HOME ? 0 : lastRow;
            }
            default -> {
                return false;
            }
        }
        grid.select(extend ? now.to(row, column) : CellRange.of(row, column));
        return true;
    }

    /** The margin selects a row, and a heading its column. */
    private void press(Event event) {
        int row = geometry.rowAt(event.y);
        int column = geometry.columnAt(event.x);
        grid.focus();
        CellRange now = grid.selection();
        if (event.button != 1 && now.contains(row, Math.max(0, column))) {
            return;
        }
        boolean extend = (event.stateMask & SWT.SHIFT) != 0;
        dragging = event.button == 1;
        if (row < 0 || column < 0) {
            grid.choose(new CellRange(
                    extend && row >= 0 ? now.row() : row,
                    extend && column >= 0 ? now.column() : column,
                    row < 0 ? content.rows() - 1 : row,
                    column < 0 ? content.columns() - 1 : column));
            return;
        }
        Rectangle box = geometry.bounds(row, column);
        grid.select(extend ? now.to(row, column) : CellRange.of(row, row == content.rows() ? 0 : column));
        if (event.button == 1 && content.cell(row, column).listed() && event.x > box.x + box.width - box.height) {
            dragging = false;
            content.pick();
        }
    }

    private void drag(Event event) {
        CellRange now = grid.selection();
        int row = geometry.rowAt(event.y);
        int column = geometry.columnAt(event.x);
        if (dragging && (event.stateMask & SWT.BUTTON1) != 0 && row >= 0 && now.row() < content.rows()) {
            grid.choose(now.to(row, column < 0 ? now.farColumn() : column));
        }
    }

    private void hover(Event event) {
        int row = geometry.rowAt(event.y);
        int column = geometry.columnAt(event.x);
        String text = column < 0 || row == content.rows()
                ? ""
                : row < 0 ? content.heading(column) : content.cell(row, column).text();
        boolean cut = !text.isEmpty()
                && (row < 0 || text.length() * geometry.rowHeight / 3 > geometry.bounds(row, column).width);
        grid.setToolTipText(cut ? Widgets.literal(text) : null);
    }
}
