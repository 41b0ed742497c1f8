package org.leaven.ui.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.leaven.engine.Outline;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.names.IdTable;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.InputDigest;
import org.leaven.ui.Calculation;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;

/** Checks a document in the background after each change, and keeps its file's markers in step. */
public final class Validator {
    /** The marker attribute that holds a problem's path. */
    public static final String PATH = "org.leaven.path";

    private static final String MARKER = "org.leaven.ui.problem";

    private static final int WATCH_MILLIS = 1000;

    private final InputDigest digests = new InputDigest(Leaven.ENGINE.catalog());
    private final Document document;
    private final Supplier<IFile> file;
    private final Calculation<Analysis> check;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable IdTable ids;
    private Set<String> reactorResults = Set.of();
    private String checked = "";
    private String tables = "";
    private Analysis analysis = Analysis.NONE;
    private List<String> runWarnings = List.of();
    private Optional<Snapshot> lastSnapshot = Optional.empty();
    private Optional<Outline> lastOutline = Optional.empty();

    public Validator(Control owner, Document document, Supplier<IFile> file) {
        this.document = document;
        this.file = file;
        check = new Calculation<>(
                owner,
                this::accept,
                message -> accept(Analysis.failed(file.get().getName(), checked, message)));
        document.onChange(() -> {
            ids = null;
            start();
        });
        owner.addDisposeListener(event -> mark(file.get(), Analysis.NONE, List.of()));
        owner.getDisplay().timerExec(WATCH_MILLIS, () -> watchTables(owner));
    }

    /** Another program changes a table, often outside the workspace, where no event tells of it. */
    private void watchTables(Control owner) {
        if (!owner.isDisposed()) {
            if (!tables.equals(presentTables())) {
                start();
            }
            owner.getDisplay().timerExec(WATCH_MILLIS, () -> watchTables(owner));
        }
    }

    private String presentTables() {
        return document.design()
                .map(design -> digests.ofTables(design, location().resolveSibling("")))
                .orElse("");
    }

    /** A digest of the influents' tables, as they were when the latest check began. */
    String tables() {
        return tables;
    }

    public void start() {
        tables = presentTables();
        String name = file.get().getName();
        String text = document.text();
        byte[] bytes = document.bytes();
        checked = text;
        Path path = location();
        check.start("Checking " + name, progress -> Analysis.of(path, text, bytes));
    }

    /** Where the document's file is on disk. */
    public Path location() {
        return Optional.ofNullable(file.get().getLocation())
                .map(IPath::toPath)
                .orElse(Path.of(file.get().getName()));
    }

    /** The ids of the document as it is now, with those that the reactor had when it last accepted the design. */
    public IdTable ids() {
        IdTable known = ids;
        if (known == null) {
            known = IdTable.of(document.root().orElseThrow(), reactorResults);
            ids = known;
        }
        return known;
    }

    private void accept(Analysis next) {
        if (!next.problems().equals(analysis.problems())
                || !warnings(next).equals(warnings(analysis))
                || !next.unused().equals(analysis.unused())
                || analysis == Analysis.NONE) {
            mark(file.get(), next, runWarnings);
        }
        analysis = next;
        lastSnapshot = next.snapshot().isPresent() ? next.snapshot() : lastSnapshot;
        lastOutline = next.outline().isPresent() ? next.outline() : lastOutline;
        if (next.outline().isPresent() && !next.reactorResults().equals(reactorResults)) {
            reactorResults = next.reactorResults();
            ids = null;
        }
        listeners.forEach(Runnable::run);
    }

    /** Lists the warnings of the current run with those of the check, in place of an earlier run's. */
    public void markRunWarnings(List<String> warnings) {
        if (!warnings.equals(runWarnings)) {
            runWarnings = warnings;
            mark(file.get(), analysis, warnings);
        }
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public Analysis analysis() {
        return analysis;
    }

    /** Whether the analysis is of the text as it is now. */
    public boolean isCurrent() {
        return !check.isRunning() && analysis.text().equals(document.text());
    }

    /** The latest snapshot, which stands in for help and previews while a value is half typed. */
    public Optional<Snapshot> lastSnapshot() {
        return lastSnapshot;
    }

    public Optional<Outline> lastOutline() {
        return lastOutline;
    }

    /** The setting that an attribute holds, if it is one. */
    public Optional<Setting> setting(String path) {
        return lastSnapshot.stream()
                .flatMap(part -> part.settings().all().stream())
                .filter(setting -> setting.place().path().equals(path))
                .findFirst();
    }

    private static List<String> warnings(Analysis of) {
        return of.outline().map(Outline::warnings).orElse(List.of());
    }

    /** Takes the markers off a file that this document no longer stands for. */
    public void leave(IFile old) {
        mark(old, Analysis.NONE, List.of());
        analysis = Analysis.NONE;
    }

    private static void mark(IFile file, Analysis found, List<String> ofRun) {
        try {
            if (!file.exists()) {
                return;
            }
            file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
            for (Problem problem : found.problems()) {
                file.createMarker(
                        MARKER,
                        Map.of(
                                IMarker.SEVERITY,
                                IMarker.SEVERITY_ERROR,
                                IMarker.MESSAGE,
                                Objects.requireNonNull(found.words().get(problem)),
                                IMarker.LINE_NUMBER,
                                Math.max(1, problem.place().line()),
                                PATH,
                                problem.place().path()));
            }
            // A run repeats the warnings that are known before it.
            for (String warning : Stream.concat(warnings(found).stream(), ofRun.stream())
                    .distinct()
                    .toList()) {
                String page = found.snapshot().stream()
                        .flatMap(design -> design.plant().units().stream())
                        .filter(unit -> warning.contains("'" + unit.name() + "'"))
                        .map(unit -> unit.place().path())
                        .findFirst()
                        .orElse(
                                warnings(found).contains(warning)
                                                && found.snapshot()
                                                        .filter(Snapshot::isPlant)
                                                        .isEmpty()
                                        ? "/reactor[0]"
                                        : "/operation[0]");
                Optional<Problem> unused = found.unused().stream()
                        .filter(one -> one.inWords().equals(warning))
                        .findFirst();
                Optional<Place> place = unused.map(Problem::place);
                file.createMarker(
                        MARKER,
                        Map.of(
                                IMarker.SEVERITY,
                                IMarker.SEVERITY_WARNING,
                                IMarker.MESSAGE,
                                unused.map(found.words()::get).orElseGet(() -> FormWords.of(warning)),
                                IMarker.LINE_NUMBER,
                                Math.max(1, place.map(Place::line).orElse(1)),
                                PATH,
                                place.map(Place::path).orElse(page)));
            }
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
