package org.leaven.study.compare;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.leaven.data.Findings;
import org.leaven.data.report.HtmlReport;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;
import org.leaven.formula.Spelling;
import org.leaven.model.Candidate;
import org.leaven.model.Comparison;
import org.leaven.model.LeavenFactory;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.DataFolder;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;

/** Saved comparisons. A candidate is a design file, which is read afresh each time, or a pinned copy. */
public final class Comparisons {
    /** The most candidates. */
    public static final int MOST = 24;

    private Comparisons() {}

    /** A comparison of design files, as it would be saved in a folder. */
    public static Comparison of(List<Path> designs, Path folder) {
        Comparison comparison = LeavenFactory.eINSTANCE.createComparison();
        comparison.setName("Comparison");
        for (Path design : designs) {
            Candidate candidate = LeavenFactory.eINSTANCE.createCandidate();
            candidate.setLabel(design.getFileName().toString().replaceFirst("\\.leaven$", ""));
            candidate.setFile(relative(design, folder));
            comparison.getCandidates().add(candidate);
        }
        return comparison;
    }

    /** A path as a file in the folder refers to it. */
    public static String relative(Path file, Path folder) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace(File.separatorChar, '/');
    }

    /**
     * Runs every candidate.
     *
     * @param folder that its paths start from
     * @param change applied to each design first
     */
    public static Findings run(
            Engine engine, ModelFile file, Path folder, UnaryOperator<Snapshot> change, Progress progress) {
        return run(engine, file, folder, change, progress, compared -> {});
    }

    /** The comparison as a report, with the inputs of each design. */
    public static HtmlReport report(
            Engine engine, ModelFile file, Path folder, UnaryOperator<Snapshot> change, Progress progress) {
        List<ComparedDesign> members = new ArrayList<>();
        Findings findings = run(engine, file, folder, change, progress, members::add);
        return ComparisonReport.of(engine, members, findings);
    }

    private static Findings run(
            Engine engine,
            ModelFile file,
            Path folder,
            UnaryOperator<Snapshot> change,
            Progress progress,
            Consumer<ComparedDesign> seen) {
        ProblemException.throwIfAny(file.problems());
        if (!(file.root() instanceof Comparison comparison)
                || comparison.getCandidates().size() < 2
                || comparison.getCandidates().size() > MOST) {
            throw new ProblemException(
                    file.place(file.root()),
                    "A comparison needs 2 to " + MOST + " designs.",
                    "Name that many, or one saved comparison.");
        }
        List<Candidate> candidates = comparison.getCandidates();
        String baseline =
                Objects.requireNonNullElse(comparison.getBaseline(), "1").strip();
        if (!baseline.matches("[1-9]\\d?") || Integer.parseInt(baseline) > candidates.size()) {
            throw new ProblemException(
                    file.place(comparison, "baseline"),
                    "There is no design " + Spelling.quote(baseline) + " to be the baseline.",
                    "Use 1 to " + candidates.size() + ".");
        }
        List<ComparedDesign> members = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (Candidate candidate : candidates) {
            Snapshot design = change.apply(load(engine, file, candidate, folder));
            String label = Objects.requireNonNullElse(candidate.getLabel(), design.name());
            members.add(ComparedDesign.run(
                    engine,
                    labels.add(label) ? label : label + " (" + (members.size() + 1) + ")",
                    design,
                    progress::isCancelled));
            progress.reached((double) members.size() / candidates.size());
        }
        members.forEach(seen);
        return new ComparisonFindings(members, Integer.parseInt(baseline) - 1)
                .findings(Objects.requireNonNullElse(comparison.getName(), "Comparison"));
    }

    private static Snapshot load(Engine engine, ModelFile file, Candidate candidate, Path folder) {
        if (candidate.getDesign() != null) {
            return Snapshot.of(ModelFile.parse(
                    candidate.getLabel() + " in " + file.name(),
                    ModelFile.textOf(candidate.getDesign()),
                    engine.catalog(),
                    DataFolder.of(folder)));
        } else if (candidate.getFile() == null) {
            throw new ProblemException(
                    file.place(candidate), "The candidate has no file and no design.", "Give it one of them.");
        }
        return engine.load(folder.resolve(candidate.getFile()).normalize());
    }
}
