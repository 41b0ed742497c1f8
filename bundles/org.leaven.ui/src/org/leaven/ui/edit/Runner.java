package org.leaven.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;

/** Runs a document's design in the background: when asked, and in live mode after each valid change. */
public final class Runner {
    private static final int POINTS = 401;

    private final Document document;
    private final Validator validator;
    private final Calculation<Finished> calculation;
    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<Finished> latest = Optional.empty();
    private Optional<Finished> previous = Optional.empty();
    private String failure = "";
    private boolean live = true;
    private boolean wanted;

    /**
     * A run with the design that gave it.
     *
     * @param step the document's count of steps when it began
     */
    public record Finished(String text, Snapshot design, Result result, int step) {}

    public Runner(Control owner, Document document, Validator validator) {
        this.document = document;
        this.validator = validator;
        calculation = new Calculation<>(owner, this::accept, message -> {
            failure = message;
            changed();
        });
        document.onChange(this::changed);
        validator.onChange(() -> {
            if (wanted || live && isStale()) {
                start();
            }
            changed();
        });
    }

    /** Runs as soon as the text has been checked, if it is valid. */
    public void start() {
        wanted = !validator.isCurrent();
        Analysis analysis = validator.analysis();
        if (!wanted && analysis.outline().isPresent()) {
            Snapshot design = analysis.snapshot().orElseThrow();
            int step = document.steps();
            failure = "";
            calculation.start(
                    "Running " + design.name(),
                    progress -> new Finished(
                            analysis.text(),
                            design,
                            Leaven.ENGINE.run(design.withAllSeries(), POINTS, progress),
                            step));
            changed();
        }
    }

    public void cancel() {
        calculation.cancel();
    }

    /** While one value is being typed or dragged, the run from before that stays the previous one. */
    private void accept(Finished next) {
        if (latest.isPresent()
                && latest.get().step != next.step
                && !latest.get().text.equals(next.text)) {
            previous = latest;
        }
        latest = Optional.of(next);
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

    /** The latest run, if it is of the present text. */
    public Optional<Finished> current() {
        return latest.filter(run -> run.text.equals(document.text()));
    }

    public Optional<Finished> previous() {
        return previous;
    }

    /** Whether the latest run, if any, is of another text than the present one. */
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
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
