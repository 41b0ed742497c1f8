package org.leaven.ui.edit;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.leaven.data.report.PlotLayout;
import org.leaven.data.report.Residuals;
import org.leaven.engine.Measured;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Fit;
import org.leaven.model.Study;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.InputDigest;
import org.leaven.study.fit.Experiments;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;

/**
 * The run that the plots show beside measurements: that of the design, or the design as in one of its experiments or in a
 * table of a fit. It follows each run of the design.
 */
public final class MeasuredRun {
    public static final String DESIGN = "The design";

    private static final int POINTS = 401;

    private final Document document;
    private final Supplier<Path> file;
    private final Runnable changed;
    private final InputDigest digests = new InputDigest(Leaven.ENGINE.catalog());
    private final Calculation<Shown> calculation;
    private Optional<List<String>> offered = Optional.empty();
    private String source = DESIGN;
    private int position;
    private boolean residuals;
    private List<Object> started = List.of();
    private Optional<Shown> latest = Optional.empty();
    private Optional<Shown> previous = Optional.empty();
    private String failure = "";

    /**
     * @param residuals empty unless they are asked for
     * @param notes how its tables were read, and its warnings; empty for the design's own run
     * @param step the document's count of steps when the design's run began
     */
    public record Shown(
            String source, Snapshot design, Result result, List<Measured> residuals, List<String> notes, int step) {}

    MeasuredRun(Control owner, Document document, Supplier<Path> file, Runnable changed) {
        this.document = document;
        this.file = file;
        this.changed = changed;
        calculation = new Calculation<>(
                owner,
                next -> {
                    accept(next);
                    changed.run();
                },
                message -> {
                    failure = message;
                    latest = Optional.empty();
                    changed.run();
                });
    }

    /** By their labels, the design and then all of its experiments and fits' tables that are runs. */
    private static Map<String, EObject> sources(Design design) {
        Map<String, EObject> all = new LinkedHashMap<>(Map.of(DESIGN, design));
        design.getExperiments().stream()
                .filter(one -> !"true".equals(one.getSteady()))
                .forEach(one -> all.put(StudyResults.title(one), one));
        for (Study study : design.getStudies()) {
            if (study instanceof Fit fit && !"true".equals(fit.getSteady())) {
                for (Data data : fit.getData()) {
                    String label =
                            StudyResults.title(fit) + ", " + new File(Objects.toString(data.getFile(), "")).getName();
                    all.put(all.containsKey(label) ? label + " (" + all.size() + ")" : label, data);
                }
            }
        }
        return all;
    }

    public List<String> sources() {
        return offered.orElse(List.of(DESIGN));
    }

    public String source() {
        return source;
    }

    public void choose(String label) {
        source = label;
        changed.run();
    }

    public boolean showsResiduals() {
        return residuals;
    }

    public void showResiduals(boolean on) {
        residuals = on;
        changed.run();
    }

    /** One that has just been added is shown, and one that has been renamed stays. */
    private void offer(List<String> next) {
        List<String> before = offered.orElse(next);
        offered = Optional.of(next);
        if (next.size() > before.size()) {
            source = next.stream()
                    .filter(label -> !before.contains(label))
                    .findFirst()
                    .orElse(source);
        } else if (!next.contains(source)) {
            source = next.size() == before.size() ? next.get(position) : DESIGN;
        }
        position = next.indexOf(source);
    }

    /**
     * @param run of the document's present text
     * @param optional the series that the design can give; those that are plotted, and that the run lacks, take a run of their own
     */
    void follow(Runner.Finished run, List<Output> optional) {
        Design design = document.design().orElseThrow();
        Map<String, EObject> all = sources(design);
        offer(List.copyOf(all.keySet()));
        EObject subject = all.getOrDefault(source, design);
        Path path = file.get().toAbsolutePath();
        String label = source;
        boolean withResiduals = residuals;
        List<String> plotted = PlotLayout.saved(design).map(PlotLayout::series).orElse(List.of());
        List<String> extra = optional.stream()
                .map(Output::id)
                .filter(id ->
                        plotted.contains(id) && run.result().findSeries(id).isEmpty())
                .toList();
        List<Object> wanted = List.of(
                label,
                withResiduals,
                extra,
                run.result().times(),
                subject == design ? "" : digests.of(design, subject, path.getParent()));
        if (wanted.equals(started)) {
            return;
        }
        started = wanted;
        failure = "";
        Shown plain = new Shown(label, run.design(), run.result(), List.of(), List.of(), run.step());
        if (subject == design
                && extra.isEmpty()
                && (!withResiduals || run.result().measurements().isEmpty())) {
            calculation.abandon();
            accept(plain);
            return;
        }
        byte[] bytes = document.bytes();
        calculation.start("Running " + label, progress -> {
            Shown shown = subject != design
                    ? run(ModelFile.read(path.toString(), bytes, Leaven.ENGINE.catalog()), plain, extra, progress)
                    : extra.isEmpty()
                            ? plain
                            : new Shown(
                                    label,
                                    plain.design,
                                    Leaven.ENGINE.run(
                                            plain.design.withAllSeries().withSeries(extra), POINTS, progress),
                                    List.of(),
                                    List.of(),
                                    plain.step);
            return !withResiduals
                    ? shown
                    : new Shown(
                            label,
                            shown.design,
                            shown.result,
                            Residuals.of(Leaven.ENGINE, shown.design.withAllSeries(), shown.result, progress),
                            shown.notes,
                            shown.step);
        });
    }

    private static Shown run(ModelFile file, Shown plain, List<String> extra, Progress progress) {
        EObject subject = Objects.requireNonNull(sources((Design) file.root()).get(plain.source));
        Experiments.Run run = subject instanceof Data data
                ? Experiments.run(Leaven.ENGINE, file, (Fit) data.eContainer(), data)
                : Experiments.run(Leaven.ENGINE, file, ResultOwners.nameOf(subject), same -> same);
        Result result = Leaven.ENGINE.run(run.design().withAllSeries().withSeries(extra), POINTS, progress);
        return new Shown(
                plain.source,
                run.design(),
                result,
                List.of(),
                Stream.concat(result.warnings().stream(), run.notes().stream()).toList(),
                plain.step);
    }

    /** While one value is being typed or dragged, the run from before that stays the previous one. */
    private void accept(Shown next) {
        if (latest.filter(old -> old.step != next.step).isPresent()) {
            previous = latest;
        }
        previous = previous.filter(old -> old.source.equals(next.source));
        latest = Optional.of(next);
    }

    void cancel() {
        calculation.cancel();
    }

    public boolean isRunning() {
        return calculation.isRunning();
    }

    /** The latest run of the chosen source. */
    public Optional<Shown> latest() {
        return latest.filter(shown -> shown.source.equals(source));
    }

    public Optional<Shown> previous() {
        return previous;
    }

    /** Why the chosen source gave no run; empty if it did. */
    public String failure() {
        return failure;
    }
}
