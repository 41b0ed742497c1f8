package org.leaven.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.Figure;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** Findings: one of their figures above one of their tables. The notes stand on top, and in full in a tab. */
public final class FindingsPane {
    /** Characters for all notes together, which leaves room for the figure. */
    private static final int SUMMARY_LENGTH = 480;

    private static final int MOST_NOTES = 6;

    private final Label summary;
    private final SashForm sash;
    private final Composite upper;
    private final Combo figures;
    private final FigurePane figure;
    private final CTabFolder tabs;

    private @Nullable Findings shown;

    public FindingsPane(Composite parent) {
        summary = Widgets.note(parent, "", Theme.ink());
        sash = Widgets.plain(new SashForm(parent, SWT.VERTICAL));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
        upper = Widgets.grid(sash, 1, true);
        figures = Widgets.choice(upper, this::showFigure);
        GridDataFactory.swtDefaults().applyTo(figures);
        figure = new FigurePane(upper);
        tabs = new CTabFolder(sash, SWT.FLAT);
        sash.setWeights(2, 1);
    }

    public void show(Findings next) {
        if (next == shown) {
            return;
        }
        shown = next;
        Widgets.offer(figures, next.figures().stream().map(Figure::title).toList());
        Widgets.show(figures, next.figures().size() > 1);
        showFigure();
        int selected = Math.max(0, tabs.getSelectionIndex());
        Widgets.say(summary, summary(next.notes()));
        for (CTabItem tab : tabs.getItems()) {
            tab.getControl().dispose();
            tab.dispose();
        }
        for (Table table : next.tables()) {
            TablePane pane = new TablePane(tabs);
            Widgets.tab(tabs, table.title(), pane.control());
            pane.show(table);
        }
        if (next.notes().size() > 1) {
            Text notes = Widgets.plain(new Text(tabs, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
            notes.setText(String.join("\n\n", next.notes()));
            Widgets.tab(tabs, "Notes (" + next.notes().size() + ")", notes);
        }
        tabs.setSelection(selected < tabs.getItemCount() ? selected : 0);
        sash.setMaximizedControl(next.figures().isEmpty() ? tabs : tabs.getItemCount() == 0 ? upper : null);
        summary.getParent().layout(true, true);
    }

    /** The start of each note, so that a long one does not push a later warning out of sight. */
    private static String summary(List<String> notes) {
        if (notes.size() < 2) {
            return String.join("", notes);
        }
        int count = Math.min(notes.size(), MOST_NOTES);
        return notes.stream()
                        .limit(count)
                        .map(note -> "\u2022 " + Widgets.shortened(note, SUMMARY_LENGTH / count))
                        .collect(Collectors.joining("\n"))
                + (notes.size() > count ? "\nThe Notes tab has " + (notes.size() - count) + " more." : "");
    }

    /** Shows why there is nothing, and what to do about it. */
    public void showNothing(String why) {
        shown = null;
        Widgets.show(figures, false);
        figure.showNothing(why);
        sash.setMaximizedControl(upper);
        Widgets.say(summary, "");
        summary.getParent().layout(true, true);
    }

    /** The figure in view. */
    public Optional<Figure> figure() {
        return figure.figure();
    }

    private void showFigure() {
        Findings findings = shown;
        if (findings != null && !findings.figures().isEmpty()) {
            figure.show(findings.figures().get(Math.max(0, figures.getSelectionIndex())));
        }
    }
}
