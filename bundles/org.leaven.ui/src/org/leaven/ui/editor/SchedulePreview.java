package org.leaven.ui.editor;

import java.util.Optional;
import org.leaven.data.report.Previews;
import org.leaven.model.Schedule;
import org.leaven.model.io.Elements;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.chart.FigurePane;
import org.leaven.ui.edit.Runner;
import org.leaven.ui.edit.Validator;
import org.leaven.ui.form.Refreshable;

/** The curve of a schedule: its points as the design gives them, or its formula as the current run found it. */
final class SchedulePreview implements Refreshable {
    private final FigurePane pane;
    private final Schedule schedule;
    private final Validator validator;
    private final Runner runner;
    private Object drawn = new Object();

    SchedulePreview(FigurePane pane, Schedule schedule, Validator validator, Runner runner) {
        this.pane = pane;
        this.schedule = schedule;
        this.validator = validator;
        this.runner = runner;
    }

    @Override
    public boolean refresh() {
        Optional<Runner.Finished> run = runner.current().filter(any -> validator.isCurrent());
        Optional<Snapshot> design = validator.lastSnapshot();
        Optional<Drive> drive = design.stream()
                .flatMap(one -> one.drives().stream())
                .filter(one -> one.place().path().startsWith(Elements.path(schedule) + "@"))
                .findFirst();
        if (drive.isEmpty()) {
            note("The preview appears when the schedule has a parameter, and points or a formula.");
        } else if (drive.get() instanceof Drive.Points points) {
            draw(design.get(), () -> pane.show(Previews.schedule(design.get(), points)));
        } else if (drive.get() instanceof Drive.Rule rule && run.isPresent()) {
            draw(
                    run.get(),
                    () -> validator
                            .analysis()
                            .outline()
                            .flatMap(outline -> Previews.schedule(
                                    run.get().design(), rule, outline, run.get().result()))
                            .ifPresentOrElse(
                                    pane::show,
                                    () -> pane.showNothing(
                                            "The run does not use this parameter, so it has no curve.")));
        } else {
            note("The curve of a formula appears when the design has run as it is now.");
        }
        return false;
    }

    private void note(String text) {
        draw(text, () -> pane.showNothing(text));
    }

    /** Drawing the same again would undo the user's zoom. */
    private void draw(Object source, Runnable drawing) {
        if (source != drawn) {
            drawn = source;
            drawing.run();
        }
    }
}
