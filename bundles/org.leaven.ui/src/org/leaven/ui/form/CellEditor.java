package org.leaven.ui.form;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.grid.Grid;

/** The text that stands over the active cell of a grid while that is edited. */
final class CellEditor {
    private static final int NARROWEST = 90;

    private final Grid grid;
    private final FieldInput input;
    private final Runnable closed;

    /** Whether typing has opened it. Then the arrows at the ends of the text move on, as in a spreadsheet. */
    private boolean entering;

    /** @param closed is told before the selection moves on, which may be to a row that the edit has made */
    CellEditor(Grid grid, Consumer<String> refused, Runnable closed) {
        this.closed = closed;
        this.grid = grid;
        Text text = Widgets.plain(new Text(grid, SWT.NONE));
        text.setVisible(false);
        input = new FieldInput(text, refused);
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.KeyDown, this::key);
        text.addListener(SWT.Modify, event -> place());
        text.addListener(SWT.Verify, this::divertBlock);
        text.addListener(
                SWT.FocusOut,
                event -> Leaven.later(text, () -> {
                    if (!text.isFocusControl()
                            && !input.isPicking()
                            && text.getShell() == text.getDisplay().getActiveShell()) {
                        close();
                    }
                }));
        grid.onMove(this::place);
    }

    Optional<Field> field() {
        return input.field();
    }

    void open(Field field, String typed) {
        field.editing().document().endBurst();
        input.bind(field);
        entering = !typed.isEmpty();
        input.text.setData(Refreshable.PATH, field.path().orElse(""));
        input.text.setVisible(true);
        place();
        grid.keepingPage(input.text::setFocus);
        if (entering) {
            input.text.setText(typed);
        }
        input.text.setSelection(input.text.getCharCount());
    }

    void pick() {
        input.pick();
    }

    /** It grows to the right with its text. */
    private void place() {
        if (input.text.getVisible()) {
            Rectangle cell =
                    grid.cellBounds(grid.selection().row(), grid.selection().column());
            GC gc = new GC(input.text);
            int wanted = Math.max(NARROWEST, gc.stringExtent(input.text.getText()).x + 3 * Widgets.GAP);
            gc.dispose();
            int width = Math.min(grid.getClientArea().width, Math.max(cell.width - 3, wanted));
            input.text.setBounds(
                    Math.min(cell.x + 1, grid.getClientArea().width - width), cell.y + 1, width, cell.height - 3);
        }
    }

    void close() {
        if (input.field().isPresent()) {
            boolean focused = input.text.isFocusControl();
            // Completing a name may ask a question, during which the editor must count as closed.
            grid.keepingPage(() -> input.text.setVisible(false));
            input.bind(null);
            closed.run();
            if (focused && !grid.isDisposed()) {
                grid.focus();
            }
        }
    }

    /** An undo, or any other change from elsewhere, ends the editing. */
    void refresh() {
        if (input.refresh()) {
            close();
        }
    }

    private void traverse(Event event) {
        if (input.isPicking() || !event.doit && event.detail == SWT.TRAVERSE_NONE) {
            return;
        }
        switch (event.detail) {
            case SWT.TRAVERSE_TAB_NEXT -> leave(() -> grid.tab(1));
            case SWT.TRAVERSE_TAB_PREVIOUS -> leave(() -> grid.tab(-1));
            case SWT.TRAVERSE_RETURN -> leave(() -> grid.enter((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1));
            case SWT.TRAVERSE_ESCAPE -> {
                input.cancel();
                leave(() -> {});
            }
            default -> {
                return;
            }
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
    }

    private void key(Event event) {
        if (input.isPicking() || !event.doit) {
            return;
        }
        boolean plain = (event.stateMask & SWT.MODIFIER_MASK) == 0;
        int caret = input.text.getCaretPosition();
        int rows = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        int columns = event.keyCode == SWT.ARROW_RIGHT && caret == input.text.getCharCount()
                ? 1
                : event.keyCode == SWT.ARROW_LEFT && caret == 0 ? -1 : 0;
        if (rows > 0 && (event.stateMask & SWT.ALT) != 0) {
            event.doit = false;
            pick();
        } else if (plain && (rows != 0 || entering && columns != 0)) {
            event.doit = false;
            leave(() -> grid.move(rows, columns));
        }
    }

    private void leave(Runnable move) {
        close();
        if (!grid.isDisposed()) {
            grid.refresh();
            move.run();
        }
    }

    /** Several cells that are pasted into one go to the grid. */
    private void divertBlock(Event event) {
        String pasted = event.text.replaceFirst("\\R+$", "");
        event.text = pasted;
        if (pasted.contains("\t") || pasted.lines().count() > 1) {
            event.doit = false;
            Leaven.later(grid, () -> leave(grid::paste));
        }
    }
}
