package org.leaven.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.leaven.data.Findings;
import org.leaven.engine.Progress;

/** Findings that are worked out in the background, for the Results view to show. */
public final class StudyJob {
    private final Calculation<Findings> calculation;
    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<Findings> findings = Optional.empty();
    private String message;
    private String basis = "";
    private Supplier<String> files = () -> "";

    /** The latest findings of each title. */
    private final Map<String, Kept> kept = new HashMap<>();

    private record Kept(Findings findings, String basis) {}

    /** An editor that has such a job. */
    public interface Source {
        StudyJob studyJob();
    }

    /** @param invitation what to show until there are findings */
    public StudyJob(Control owner, String invitation) {
        message = invitation;
        calculation = new Calculation<>(owner, this::finish, failure -> update(Optional.empty(), failure));
    }

    /** @param state a text that changes whenever another file does on which the findings depend */
    public void watch(Supplier<String> state) {
        files = state;
    }

    private void finish(Findings found) {
        kept.put(found.title(), new Kept(found, basis));
        update(Optional.of(found), "");
    }

    /** The latest findings with such a title, if they are about this text and the other files as they are now. */
    public Optional<Findings> current(String text, Predicate<String> title) {
        String now = text + files.get();
        return kept.values().stream()
                .filter(one -> title.test(one.findings.title()) && one.basis.equals(now))
                .map(Kept::findings)
                .findFirst();
    }

    /** @param text of the file that the findings will be about */
    public void start(String name, String text, Function<Progress, Findings> work) {
        basis = text + files.get();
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

    /** Whether the findings are about another text than this, or about files that have changed. */
    public boolean isStale(String text) {
        return findings.isPresent() && !basis.equals(text + files.get());
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }
}
