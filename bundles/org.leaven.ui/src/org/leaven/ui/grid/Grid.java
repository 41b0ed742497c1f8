package org.leaven.ui.grid;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;

/** Cells with a selection, the keys of a spreadsheet and scrolling. Eclipse's Edit commands find its public methods by their names. */
public final class Grid extends Canvas {
    /** The most rows at once where the grid is in no page that scrolls, and the fewest where it is. */
    private static final int SOME_ROWS = 8;

    /** For the heading of its section, and for a scroll bar that is drawn over the cells. */
    private static final int HEADING_ROOM = 36;

    private static final int BAR_ROOM = 10;
    private static final int POINTING_MILLIS = 3000;

    private final GridContent content;
    private final GridGeometry geometry;
    private CellRange selection = CellRange.of(0, 0);

    /** Where Enter returns to after a row has been filled with Tab. */
    private int entryColumn;

    private boolean pointedAt;
    private Runnable moved = () -> {};

    public Grid(Composite parent, GridContent content) {
        super(parent, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.content = content;
        geometry = new GridGeometry(content);
        Widgets.plain(this);
        // A bar that shows only under the pointer would hide that there are more cells.
        setScrollbarsMode(SWT.NONE);
        addListener(
                SWT.Paint,
                event -> new GridPainter(
                                event.gc, content, geometry, selection, isFocusControl() || isEditing() || pointedAt)
                        .paint(getClientArea()));
        addListener(SWT.Resize, event -> resized());
        addListener(SWT.FocusIn, event -> activate());
        addListener(SWT.FocusOut, event -> redraw());
        addListener(SWT.MouseVerticalWheel, this::wheel);
        getVerticalBar()
                .addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection(), geometry.leftColumn));
        getHorizontalBar()
                .addListener(
                        SWT.Selection,
                        event -> scrollTo(geometry.topRow, getHorizontalBar().getSelection() + 1));
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event ->
                        event.result = content.heading(selection.column()) + ", row " + (selection.row() + 1) + ": "
                                + content.cell(selection.row(), selection.column())
                                        .text()));
        new GridInput(this, content, geometry).listen();
    }

    public GridContent content() {
        return content;
    }

    public CellRange selection() {
        return selection;
    }

    private boolean isEditing() {
        return Arrays.stream(getChildren()).anyMatch(Control::getVisible);
    }

    /** Is told when the cells have moved under an editor. */
    public void onMove(Runnable listener) {
        moved = listener;
    }

    public Rectangle cellBounds(int row, int column) {
        return geometry.bounds(row, column);
    }

    /** Selects cells, and brings the far corner into view. */
    public void select(CellRange range) {
        entryColumn = Math.max(0, range.column());
        choose(range);
        show(selection.farRow(), selection.farColumn());
    }

    /** Shows the selection for a moment even if the focus leaves, as it does for the Outline. */
    public void pointOut() {
        pointedAt = true;
        getDisplay().timerExec(POINTING_MILLIS, () -> {
            pointedAt = false;
            Leaven.later(this, this::redraw);
        });
    }

    void choose(CellRange range) {
        selection = range.within(content.rows(), content.columns() - 1);
        activate();
    }

    private void activate() {
        redraw();
        content.activated();
    }

    /** Moves as Tab does, and returns whether there was a cell to move to. */
    public boolean tab(int step) {
        int cell = selection.row() * content.columns() + selection.column() + step;
        if (cell < 0 || step > 0 && selection.row() == content.rows()) {
            return false;
        }
        int start = entryColumn;
        select(CellRange.of(cell / content.columns(), cell % content.columns()));
        entryColumn = Math.min(start, selection.column());
        return true;
    }

    /** Moves as Enter does. */
    public void enter(int step) {
        int row = selection.row() + step;
        select(CellRange.of(row, row >= content.rows() ? 0 : entryColumn));
    }

    public void move(int rows, int columns) {
        select(CellRange.of(selection.row() + rows, selection.column() + columns));
    }

    private void show(int row, int column) {
        Rectangle area = getClientArea();
        scrollTo(
                Math.clamp(geometry.topRow, Math.min(row, row + 1 - rowsInView()), row),
                column == 0
                        ? geometry.leftColumn
                        : Math.clamp(geometry.leftColumn, geometry.leftToShow(column, area.width), column));
        page().ifPresent(page -> {
            Rectangle cell = getDisplay().map(this, page, cellBounds(row, column));
            int above = Math.min(0, cell.y - (row == geometry.topRow ? geometry.headerHeight : 0));
            int below = Math.max(0, cell.y + cell.height + BAR_ROOM - page.getClientArea().height);
            page.setOrigin(0, page.getOrigin().y + above + below);
        });
    }

    int rowsInView() {
        return geometry.rowsIn(getClientArea().height);
    }

    private Optional<ScrolledComposite> page() {
        return Stream.iterate(getParent(), Objects::nonNull, Composite::getParent)
                .filter(ScrolledComposite.class::isInstance)
                .map(ScrolledComposite.class::cast)
                .findFirst();
    }

    /** Takes the focus without the page moving under the pointer. */
    public void focus() {
        keepingPage(this::forceFocus);
    }

    public void keepingPage(Runnable action) {
        page().ifPresent(page -> page.setShowFocusedControl(false));
        action.run();
        page().ifPresent(page -> page.setShowFocusedControl(true));
    }

    /** Returns whether that is a change. */
    private boolean scrollTo(int row, int column) {
        int hiddenRows = Math.max(0, content.rows() + 1 - rowsInView());
        int hiddenColumns = geometry.leftToShow(content.columns() - 1, getClientArea().width) - 1;
        int before = geometry.topRow;
        geometry.topRow = Math.clamp(row, 0, hiddenRows);
        geometry.leftColumn = Math.clamp(column, 1, hiddenColumns + 1);
        adjust(getVerticalBar(), geometry.topRow, hiddenRows, content.rows() + 1);
        adjust(getHorizontalBar(), geometry.leftColumn - 1, hiddenColumns, content.columns());
        redraw();
        moved.run();
        return geometry.topRow != before;
    }

    private static void adjust(ScrollBar bar, int position, int hidden, int all) {
        bar.setValues(position, 0, all, all - hidden, 1, all - hidden);
        if (bar.getVisible() != hidden > 0) {
            bar.setVisible(hidden > 0);
        }
    }

    /** The page scrolls on where the rows end. */
    private void wheel(Event event) {
        event.doit = false;
        if ((event.stateMask & SWT.SHIFT) != 0) {
            scrollTo(geometry.topRow, geometry.leftColumn - Integer.signum(event.count));
        } else if (!scrollTo(geometry.topRow - event.count, geometry.leftColumn)) {
            page().ifPresent(page -> page.setOrigin(0, page.getOrigin().y - event.count * geometry.rowHeight));
        }
    }

    /** Another width may bring or take a scroll bar or upright headings, and so change the height. */
    private void resized() {
        refresh();
        Leaven.later(this, () -> {
            if (refresh()) {
                page().ifPresent(page -> Widgets.reflow((Composite) page.getContent()));
            }
        });
    }

    /** Shows the content as it is now, and returns whether the grid wants another height. */
    public boolean refresh() {
        GC gc = new GC(this);
        geometry.measure(gc, getClientArea().width);
        gc.dispose();
        selection = selection.within(content.rows(), content.columns() - 1);
        scrollTo(geometry.topRow, geometry.leftColumn);
        return computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y != getSize().y;
    }

    /** As high as its rows, but no higher than its page. */
    @Override
    @NonNullByDefault({})
    public Point computeSize(int width, int height, boolean changed) {
        int room = page().map(page -> page.getClientArea().height - HEADING_ROOM - BAR_ROOM)
                .orElse(0);
        int rows = Math.min(content.rows() + 1, Math.max(SOME_ROWS, geometry.rowsIn(room)));
        int bar = getHorizontalBar().getVisible()
                ? Math.max(BAR_ROOM, getHorizontalBar().getSize().y)
                : 0;
        return new Point(
                Math.max(width, 0),
                geometry.headerHeight + rows * geometry.rowHeight + bar + 2 * Math.max(1, getBorderWidth()));
    }

    public void copy() {
        content.copy();
    }

    public void cut() {
        content.copy();
        content.clear();
    }

    public void paste() {
        content.paste();
    }

    public void selectAll() {
        choose(new CellRange(0, 0, content.rows() - 1, content.columns() - 1));
    }
}
