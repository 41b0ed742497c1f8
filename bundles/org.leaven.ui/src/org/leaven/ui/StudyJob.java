package org.leaven.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Control;
import org.leaven.data.Findings;
import org.leaven.engine.Progress;

/** Findings that are worked out in the background, for the Results view to show. */
public final class StudyJob {
    private final Calculation<Findings> calculation;
    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<Findings> findings = Optional.empty();
    private String message;

    /** An editor that has such a job. */
    public interface Source {
        StudyJob studyJob();
    }

    /** @param invitation what to show until there are findings */
    public StudyJob(Control owner, String invitation) {
        message = invitation;
        calculation = new Calculation<>(owner, this::finish, failure -> update(Optional.empty(), failure));
    }

    private void finish(Findings found) {
        update(Optional.of(found), "");
    }

    public void start(String name, Function<Progress, Findings> work) {
        calculation.start(name, work);
        update(Optional.empty(), name + "...");
    }

    private void update(Optional<Findings> next, String why) {
        findings = next;
        message = why;
        List.copyOf(listeners).forEach(Runnable::run);
    }

    public Calculation<Findings> calculation() {
        return calculation;
    }

    public Optional<Findings> findings() {
        return findings;
    }

    /** Why there are no findings. */
    public String message() {
        return message;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }
}
