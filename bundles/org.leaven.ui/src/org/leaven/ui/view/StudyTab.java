package org.leaven.ui.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.leaven.data.Findings;
import org.leaven.data.plot.Figure;
import org.leaven.ui.StudyJob;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.Busy;
import org.leaven.ui.chart.FindingsPane;

/** The findings of the active editor's study or comparison, with progress while they are worked out. */
final class StudyTab {
    private final Composite body;
    private final Label title;
    private final Label stale;
    private final Busy busy;
    private final FindingsPane pane;
    private final Runnable started;
    private final Runnable update = this::update;
    private Optional<StudyJob> studyJob = Optional.empty();
    private Optional<Findings> shown = Optional.empty();
    private boolean figuresOnly;

    /** @param started is told when a calculation begins */
    StudyTab(Composite parent, Runnable started) {
        this.started = started;
        body = Widgets.sheet(parent);
        title = Widgets.note(body, "", body.getForeground());
        stale = Widgets.note(body, "", Theme.caution());
        busy = new Busy(body);
        pane = new FindingsPane(body);
        body.addDisposeListener(event -> studyJob.ifPresent(old -> old.removeListener(update)));
    }

    Control control() {
        return body;
    }

    /** @param tablesElsewhere whether the editor shows the tables and notes itself */
    void follow(Optional<StudyJob> next, boolean tablesElsewhere) {
        studyJob.ifPresent(old -> old.removeListener(update));
        studyJob = next;
        figuresOnly = tablesElsewhere;
        studyJob.ifPresent(one -> one.addListener(update));
        update();
    }

    void markStale(String text) {
        if (Widgets.say(
                stale,
                studyJob.filter(one -> one.isStale(text))
                        .map(one -> "Stale: The design or its data have changed since this study ran.")
                        .orElse(""))) {
            body.layout();
        }
    }

    Optional<Figure> figure() {
        return pane.figure();
    }

    private void update() {
        studyJob.ifPresent(one -> {
            busy.follow(one.calculation());
            if (one.calculation().isRunning()) {
                Widgets.say(stale, "");
                started.run();
            }
            Optional<Findings> found = one.findings();
            if (Widgets.say(
                    title,
                    found.filter(any -> !figuresOnly).map(Findings::title).orElse(""))) {
                body.layout();
            }
            if (found.isEmpty() || figuresOnly && found.get().figures().isEmpty()) {
                pane.showNothing(found.isEmpty() ? one.message() : "The designs have no series in common.");
            } else if (found != shown) {
                pane.show(
                        figuresOnly
                                ? new Findings(
                                        "", List.of(), List.of(), found.get().figures(), Map.of())
                                : found.get());
            }
            shown = found;
        });
    }
}
