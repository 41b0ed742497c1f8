package org.leaven.ui.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.leaven.data.flowsheet.StreamValues;
import org.leaven.engine.Outline;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.InputDigest;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.LeavenPreferences;

/** Runs a document's design in the background: when asked, and in live mode after each valid change. */
public final class Runner {
    private static final int POINTS = 401;

    private final Document document;
    private final Validator validator;
    private final Calculation<Finished> calculation;
    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<Finished> latest = Optional.empty();

    private String failure = "";
    private boolean live = LeavenPreferences.isLive();
    private boolean wanted;
    private final InputDigest digests = new InputDigest(Leaven.ENGINE.catalog());
    private final MeasuredRun measured;

    /** The digests of the inputs of the latest run, of the run that was started last, and of a text. */
    private String finishedInputs = "";

    private String startedInputs = "";
    private String presentInputs = "";
    private String digested = "";

    /**
     * A run with the design that gave it.
     *
     * @param step the document's count of steps when it began
     */
    public record Finished(String text, Snapshot design, Result result, int step) {}

    /** @param file of the design, from which the paths of its tables start */
    public Runner(Control owner, Document document, Validator validator, Supplier<Path> file) {
        this.document = document;
        this.validator = validator;
        calculation = new Calculation<>(owner, this::accept, message -> {
            failure = message;
            changed();
        });
        measured = new MeasuredRun(owner, document, file, this::changed);
        document.onChange(this::changed);
        validator.onChange(() -> {
            if (wanted
                    || live
                            && (!inputs().equals(startedInputs)
                                    || isStale() && failure.isEmpty() && !calculation.isRunning())) {
                start();
            }
            changed();
        });
    }

    private String inputs() {
        if (!digested.equals(validator.tables() + document.text())) {
            digested = validator.tables() + document.text();
            // The check's own digest tells a table that changed again just before this one was taken.
            presentInputs = validator.tables()
                    + document.design()
                            .map(design ->
                                    digests.ofRun(design, validator.location().resolveSibling("")))
                            .orElse("");
        }
        return presentInputs;
    }

    /** The run that the plots show, which may be that of an experiment. */
    public MeasuredRun measured() {
        return measured;
    }

    /** After an edit that changes no number, such as one of the plots, the latest run stands for the new text too. */
    private void carryOver() {
        Analysis analysis = validator.analysis();
        if (validator.isCurrent() && analysis.outline().isPresent()) {
            current()
                    .filter(run -> !run.text.equals(analysis.text()))
                    .ifPresent(run -> latest = Optional.of(
                            new Finished(analysis.text(), analysis.snapshot().orElseThrow(), run.result, run.step)));
        }
    }

    /** Lets the run of an experiment follow the design and its data files. */
    public void catchUp() {
        carryOver();
        current()
                .filter(run -> run.text.equals(document.text()))
                .ifPresent(run -> measured.follow(
                        run, validator.lastOutline().map(Outline::optional).orElse(List.of())));
    }

    /** Runs as soon as the text has been checked, if it is valid. */
    public void start() {
        wanted = !validator.isCurrent();
        Analysis analysis = validator.analysis();
        if (!wanted && analysis.outline().isPresent()) {
            Snapshot design = analysis.snapshot().orElseThrow();
            int step = document.steps();
            failure = "";
            startedInputs = inputs();
            calculation.start(
                    "Running " + design.name(),
                    progress -> new Finished(
                            analysis.text(),
                            design,
                            Leaven.ENGINE.run(
                                    design.withAllSeries()
                                            .withSeries(StreamValues.seriesOf(
                                                    design.plant(),
                                                    analysis.outline().orElseThrow())),
                                    POINTS,
                                    progress),
                            step));
            changed();
        }
    }

    public void cancel() {
        calculation.cancel();
        measured.cancel();
    }

    private void accept(Finished next) {
        latest = Optional.of(next);
        finishedInputs = startedInputs;
        changed();
    }

    public boolean isLive() {
        return live;
    }

    public void setLive(boolean on) {
        live = on;
        if (on && isStale()) {
            start();
        }
    }

    public Calculation<Finished> calculation() {
        return calculation;
    }

    public Optional<Finished> latest() {
        return latest;
    }

    /** The latest run, if nothing that it depends on has changed since. */
    public Optional<Finished> current() {
        return latest.filter(run -> finishedInputs.equals(inputs()));
    }

    /** Whether the latest run, if any, is of other inputs than the present ones. */
    public boolean isStale() {
        return current().isEmpty();
    }

    /** Why the last run gave nothing; empty if it did. */
    public String failure() {
        return failure;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void changed() {
        catchUp();
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
