package org.leaven.ui.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.data.Findings;
import org.leaven.data.Proposal;
import org.leaven.data.report.FindingsFormat;
import org.leaven.formula.InputException;
import org.leaven.model.Design;
import org.leaven.model.Study;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.ExecutionOptions;
import org.leaven.study.execution.InputDigest;
import org.leaven.study.execution.Studies;
import org.leaven.study.fit.ExperimentFindings;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.StudyJob;

/** Runs the studies and experiments of an open design, keeps the result of each, and knows whether it still holds. */
public final class StudyResults {
    private final Document document;
    private final StudyJob job;
    private final Supplier<Path> file;
    private final InputDigest digests = new InputDigest(Leaven.ENGINE.catalog());
    private final ResultOwners owners = new ResultOwners(this::digest);
    private final Map<EObject, String> remarks = new IdentityHashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<EObject> selected = Optional.empty();
    private Optional<Attempt> running = Optional.empty();

    /** @param outcome is set by the background job */
    private record Attempt(EObject subject, AtomicReference<Optional<Outcome>> outcome) {}

    private record Outcome(KeptResult result, byte[] bytes) {}

    public StudyResults(Document document, Validator validator, StudyJob job, Supplier<Path> file) {
        this.document = document;
        this.job = job;
        this.file = file;
        document.onChange(this::follow);
        // A file that has been renamed is checked again.
        validator.onChange(this::follow);
        job.addListener(this::finish);
        follow();
    }

    public Path file() {
        return file.get();
    }

    public Calculation<Findings> calculation() {
        return job.calculation();
    }

    private String digest(Design design, EObject subject) {
        return digests.of(design, subject, file.get().toAbsolutePath().getParent());
    }

    private void follow() {
        document.design().ifPresent(design -> {
            selected = selected.flatMap(old -> present(design, old));
            try {
                owners.update(design, file.get());
            } catch (IOException e) {
                selected.ifPresent(one -> remarks.put(one, notKept(e)));
            }
        });
        changed();
    }

    private static String notKept(IOException cause) {
        return "This result will be gone when the editor closes, since the workspace cannot be written: "
                + cause.getMessage();
    }

    /** An object of the design, or the one that has taken its place when the source was typed. */
    private static Optional<EObject> present(Design design, EObject old) {
        return ResultOwners.subjects(design).stream()
                .filter(one -> one == old
                        || old.eContainer() != design
                                && ResultOwners.identity(one).equals(ResultOwners.identity(old)))
                .findFirst();
    }

    /** Makes a study or an experiment the one whose result is shown. */
    public void select(EObject subject) {
        if (selected.filter(old -> old == subject).isEmpty()) {
            selected = Optional.of(subject);
            changed();
        }
    }

    /** The one that was selected last, or else the first that has a result. */
    public Optional<EObject> selected() {
        return selected.or(() -> document.design().stream()
                .flatMap(design -> ResultOwners.subjects(design).stream())
                .filter(one -> owners.of(one).isPresent())
                .findFirst());
    }

    /** Whether the user has selected any. */
    public boolean hasSelection() {
        return selected.isPresent();
    }

    /** Its kind and its name. */
    public static String title(EObject subject) {
        String kind = Declaration.detail(subject.eClass(), "label");
        String name = ResultOwners.nameOf(subject);
        return name.toLowerCase(Locale.ROOT).startsWith(kind.toLowerCase(Locale.ROOT)) ? name : kind + ": " + name;
    }

    /** Starts a study or an experiment's run, and stops any other. */
    public void run(EObject subject) {
        document.complete();
        Design design = document.design().orElseThrow();
        String digest = digest(design, subject);
        int index = ResultOwners.subjects(design).indexOf(subject);
        byte[] bytes = document.bytes();
        Path path = file.get().toAbsolutePath();
        Attempt attempt = new Attempt(subject, new AtomicReference<>(Optional.empty()));
        running.ifPresent(other -> remarks.put(other.subject, "Stopped, since another one was started."));
        running = Optional.of(attempt);
        remarks.remove(subject);
        selected = Optional.of(subject);
        job.start("Running " + ResultOwners.nameOf(subject), progress -> {
            ModelFile copy = ModelFile.read(path.toString(), bytes, Leaven.ENGINE.catalog());
            EObject own = ResultOwners.subjects((Design) copy.root()).get(index);
            Findings found = own instanceof Study study
                    ? Studies.run(Leaven.ENGINE, copy, study, same -> same, ExecutionOptions.here(progress))
                    : ExperimentFindings.of(Leaven.ENGINE, copy, ResultOwners.nameOf(own), progress);
            byte[] kept = FindingsFormat.write(found);
            List<String> valid = Stream.concat(
                            Stream.of(digest), onceApplied(found, copy, own, path.getParent(), digest).stream())
                    .toList();
            attempt.outcome.set(Optional.of(new Outcome(KeptResult.of(found, valid), kept)));
            return found;
        });
    }

    /** The digest that the design will have when it has taken the values that were found, for which they hold too. */
    private static Optional<String> onceApplied(
            Findings found, ModelFile file, EObject subject, Path folder, String before) {
        InputDigest digests = new InputDigest(Leaven.ENGINE.catalog());
        Design design = (Design) file.root();
        if (found.proposals().isEmpty() || !digests.of(design, subject, folder).equals(before)) {
            return Optional.empty();
        }
        try {
            Proposal.apply(found.proposals(), design, Snapshot.of(file), Edits.DIRECT);
            return Optional.of(digests.of(design, subject, folder));
        } catch (InputException | ProblemException e) {
            // Applying them will say why it cannot be done.
            return Optional.empty();
        }
    }

    private void finish() {
        if (!job.calculation().isRunning() && running.isPresent()) {
            Attempt attempt = running.get();
            running = Optional.empty();
            EObject subject = document.design()
                    .flatMap(design -> present(design, attempt.subject))
                    .orElse(attempt.subject);
            attempt.outcome
                    .get()
                    .filter(any -> job.findings().isPresent())
                    .ifPresentOrElse(
                            outcome -> {
                                owners.put(subject, outcome.result);
                                try {
                                    outcome.result.write(outcome.bytes);
                                } catch (IOException e) {
                                    remarks.put(subject, notKept(e));
                                }
                            },
                            () -> remarks.put(subject, job.message()));
        }
        follow();
    }

    public boolean isRunning(EObject subject) {
        return running.filter(attempt -> attempt.subject == subject).isPresent();
    }

    /** Its latest result, stale or not. One that is damaged is dropped, with a {@link #remark}. */
    public Optional<Findings> findings(EObject subject) {
        Optional<KeptResult> kept = owners.of(subject);
        try {
            return kept.isEmpty() ? Optional.empty() : Optional.of(kept.get().findings());
        } catch (IOException e) {
            owners.drop(subject);
            remarks.put(subject, "The kept result could not be read, and has been dropped. Run it again.");
            return Optional.empty();
        }
    }

    /** When its result was worked out; empty if it has none. */
    public String time(EObject subject) {
        return owners.of(subject).map(KeptResult::time).orElse("");
    }

    /** Why its last run gave nothing, or what became of its result; empty if all is well. */
    public String remark(EObject subject) {
        return remarks.getOrDefault(subject, "");
    }

    /** Whether it has a result, and something that this depends on has changed. */
    public boolean isStale(EObject subject) {
        return owners.of(subject)
                .filter(kept -> document.design()
                        .filter(design -> kept.holdsFor(digest(design, subject)))
                        .isEmpty())
                .isPresent();
    }

    /** @throws InputException if it has no result, or a stale one */
    public Findings current(EObject subject) {
        return findings(subject)
                .filter(any -> !isStale(subject))
                .orElseThrow(() -> new InputException(
                        "This study has no results for the design and its data as they are now.", "Run it first."));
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
