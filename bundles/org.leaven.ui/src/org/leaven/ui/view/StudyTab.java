package org.leaven.ui.view;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.leaven.data.Findings;
import org.leaven.data.plot.Figure;
import org.leaven.model.Study;
import org.leaven.ui.FormWords;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.Busy;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.edit.StudyResults;

/** The result of the study or experiment that is selected in the active editor, under its title. */
final class StudyTab {
    private final Composite body;
    private final Label title;
    private final Label state;
    private final Busy busy;
    private final FindingsPane pane;
    private final Runnable reveal;
    private final Runnable update = this::update;
    private Optional<StudyResults> results = Optional.empty();
    private Optional<EObject> subject = Optional.empty();
    private boolean running;
    private boolean selected;
    private String empty = "";

    /** @param reveal is told when a study is started, or one that has a result is selected */
    StudyTab(Composite parent, Runnable reveal) {
        this.reveal = reveal;
        body = Widgets.sheet(parent);
        ((GridLayout) body.getLayout()).verticalSpacing = Widgets.GAP / 2;
        title = Widgets.note(body, "", Theme.ink());
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        state = Widgets.note(body, "", Theme.caution());
        busy = new Busy(body);
        pane = new FindingsPane(body);
        body.addDisposeListener(event -> results.ifPresent(old -> old.removeListener(update)));
    }

    Control control() {
        return body;
    }

    void follow(Optional<StudyResults> next) {
        results.ifPresent(old -> old.removeListener(update));
        results = next;
        results.ifPresent(one -> one.addListener(update));
        subject = results.flatMap(StudyResults::selected);
        selected = results.filter(StudyResults::hasSelection).isPresent();
        update();
    }

    boolean hasFindings() {
        return results.flatMap(one -> subject.flatMap(one::findings)).isPresent();
    }

    Optional<Figure> figure() {
        return pane.figure();
    }

    void update() {
        results.ifPresent(all -> {
            Optional<EObject> before = subject;
            boolean ran = running;
            subject = all.selected();
            running = subject.filter(all::isRunning).isPresent();
            busy.follow(all.calculation());
            if (running && !ran || all.hasSelection() && (!selected || !subject.equals(before)) && hasFindings()) {
                reveal.run();
            }
            selected = all.hasSelection();
            subject.ifPresentOrElse(
                    one -> show(all, one),
                    () -> showNothing("", "", "Choose or add a study on the editor's Studies page, and run it."));
        });
    }

    private void show(StudyResults all, EObject one) {
        Optional<Findings> found = all.findings(one).filter(any -> !running);
        String remark = FormWords.of(all.remark(one));
        if (found.isEmpty()) {
            showNothing(
                    StudyResults.title(one),
                    remark,
                    running
                            ? "Running..."
                            : "It has no result yet. Click " + (one instanceof Study ? "Run Study" : "Run Experiment")
                                    + " in the editor.");
            return;
        }
        String stale = all.isStale(one)
                ? "Stale: The design or its data have changed since this "
                        + (one instanceof Study ? "study" : "experiment") + " ran."
                : "";
        say(StudyResults.title(one) + "  (" + all.time(one) + ")", (remark + " " + stale).strip());
        empty = "";
        pane.show(found.get());
    }

    private void showNothing(String heading, String remark, String why) {
        say(heading, remark);
        if (!why.equals(empty)) {
            empty = why;
            pane.showNothing(why);
        }
    }

    private void say(String heading, String remark) {
        if (Widgets.say(title, heading) | Widgets.say(state, remark)) {
            body.layout();
        }
    }
}
