package org.leaven.ui.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.ui.FormWords;
import org.leaven.ui.Widgets;

/** Findings: one of their figures and one of their tables. The notes stand on top. */
public final class FindingsPane {
    private static final int MOST_NOTES = 2;
    private static final int FEW_ROWS = 6;

    private final NoteList notes;
    private final ScrolledComposite scroller;
    private final SashForm sash;
    private final Composite upper;
    private final Combo figures;
    private final FigurePane figure;
    private final CTabFolder tabs;

    private @Nullable Findings shown;

    /** Stacked panels come first, since they give the overview. */
    private List<Figure> ordered = List.of();

    public FindingsPane(Composite parent) {
        notes = new NoteList(parent, MOST_NOTES);
        scroller = Widgets.plain(new ScrolledComposite(parent, SWT.V_SCROLL));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        sash = Widgets.plain(new SashForm(scroller, SWT.VERTICAL));
        scroller.setContent(sash);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(24);
        upper = Widgets.grid(sash, 1, true);
        figures = Widgets.choice(upper, this::showFigure);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(figures);
        figure = new FigurePane(upper);
        tabs = new CTabFolder(sash, SWT.FLAT);
        sash.setWeights(2, 1);
        scroller.addListener(
                SWT.Resize,
                event -> Optional.ofNullable(shown)
                        .ifPresent(findings -> figure.figure()
                                .filter(any -> !ordered.isEmpty())
                                .ifPresent(chosen -> arrange(chosen, findings.tables()))));
    }

    public void show(Findings next) {
        if (next == shown) {
            return;
        }
        shown = next;
        ordered = next.figures().stream()
                .sorted(Comparator.comparing(one -> !isStack(one)))
                .toList();
        Widgets.offer(figures, ordered.stream().map(Figure::title).toList());
        Widgets.show(figures, next.figures().size() > 1);
        showFigure();
        int selected = Math.max(0, tabs.getSelectionIndex());
        notes.show(next.notes().stream().map(FormWords::of).toList());
        for (CTabItem tab : tabs.getItems()) {
            tab.getControl().dispose();
            tab.dispose();
        }
        for (Table table : next.tables()) {
            TablePane pane = new TablePane(tabs);
            Widgets.tab(tabs, table.title(), pane.control());
            pane.show(table);
        }

        tabs.setSelection(selected < tabs.getItemCount() ? selected : 0);
        sash.setMaximizedControl(next.figures().isEmpty() ? tabs : tabs.getItemCount() == 0 ? upper : null);
        scroller.getParent().layout(true, true);
    }

    /** Shows why there is nothing, and what to do about it. */
    public void showNothing(String why) {
        shown = null;
        Widgets.show(figures, false);
        figure.showNothing(why);
        sash.setMaximizedControl(upper);
        scroller.setMinHeight(0);
        notes.show(List.of());
        scroller.getParent().layout(true, true);
    }

    /** The figure in view. */
    public Optional<Figure> figure() {
        return figure.figure();
    }

    private static boolean isStack(Figure figure) {
        return figure instanceof LinePlot plot && !plot.below().isEmpty();
    }

    private void showFigure() {
        Findings findings = shown;
        scroller.setMinHeight(0);
        if (findings != null && !ordered.isEmpty()) {
            Figure chosen = ordered.get(Math.max(0, figures.getSelectionIndex()));
            figure.show(chosen);
            arrange(chosen, findings.tables());
        }
    }

    /** A short table is the answer, and goes on top. Where the two do not fit, they scroll rather than shrink. */
    private void arrange(Figure chosen, List<Table> tables) {
        int rows = tables.stream().findFirst().map(table -> table.rows().size()).orElse(0);
        int forTable = tables.isEmpty() ? 0 : 72 + 24 * Math.min(rows, FEW_ROWS);
        int forFigure = chosen instanceof LinePlot plot && isStack(plot)
                ? 130 + 80 * plot.panels().size()
                : 260;
        scroller.setMinHeight(forTable + forFigure);
        int rest = Math.max(forFigure, (scroller.getSize().y - forTable) * (rows > FEW_ROWS ? 3 : 4) / 4);
        int table = Math.max(Math.max(1, forTable), scroller.getSize().y - rest);
        if (rows <= FEW_ROWS) {
            tabs.moveAbove(upper);
            sash.setWeights(table, rest);
        } else {
            upper.moveAbove(tabs);
            sash.setWeights(rest, table);
        }
    }
}
