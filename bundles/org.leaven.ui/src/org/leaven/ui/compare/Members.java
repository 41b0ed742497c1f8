package org.leaven.ui.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.engine.RunException;
import org.leaven.model.Candidate;
import org.leaven.model.Comparison;
import org.leaven.model.Design;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.study.compare.Comparisons;
import org.leaven.study.execution.InputDigest;
import org.leaven.ui.Leaven;
import org.leaven.ui.workspace.FileReferences;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The designs of a comparison. */
final class Members {
    private Members() {}

    /**
     * A member for a design. A pinned run is copied in, and any other design is referred to.
     *
     * @param comparison where the comparison is saved
     * @throws ProblemException if a pinned run cannot be read
     */
    static Candidate of(IFile design, Path comparison) {
        Path path = WorkspaceFiles.path(design);
        Candidate member = Comparisons.of(List.of(path), comparison.getParent())
                .getCandidates()
                .removeFirst();
        if (design.getProject().getName().equals(WorkspaceFiles.PINNED)
                && ModelFile.read(path, Leaven.ENGINE.catalog()).root() instanceof Design pinned) {
            FileReferences.follow(pinned, path, comparison, UnaryOperator.identity());
            member.setFile(null);
            member.setDesign(pinned);
        }
        return member;
    }

    /** The file of a member; empty for a copy that the comparison holds. */
    static Optional<Path> file(Candidate member, Path comparison) {
        return member.getDesign() != null ? Optional.empty() : FileReferences.resolve(comparison, member.getFile());
    }

    /** A digest of the tables of a member's influents; empty if it cannot be read, which its run then says. */
    static String tables(Candidate member, Path comparison, InputDigest digests) {
        Optional<Path> file = file(member, comparison);
        try {
            EObject root = file.isPresent()
                    ? ModelFile.read(file.get(), Leaven.ENGINE.catalog()).root()
                    : member.getDesign();
            return root instanceof Design design
                    ? digests.ofTables(design, file.orElse(comparison).resolveSibling(""))
                    : "";
        } catch (ProblemException | RunException e) {
            return "";
        }
    }

    static boolean isMissing(Candidate member, Path comparison) {
        return member.getDesign() == null
                && file(member, comparison).filter(Files::isRegularFile).isEmpty();
    }

    static String label(Candidate member) {
        return Objects.toString(member.getLabel(), Objects.toString(member.getFile(), "Unnamed"));
    }

    /** The place of the baseline, from 0. */
    static int baseline(Comparison comparison) {
        String chosen = Objects.toString(comparison.getBaseline(), "1").strip();
        return chosen.matches("[1-9]\\d?") ? Integer.parseInt(chosen) - 1 : 0;
    }

    /** The baseline stays the same design, or else becomes the first. */
    static void remove(Comparison comparison, List<Candidate> removed, Edits edits) {
        List<Candidate> left = new ArrayList<>(comparison.getCandidates());
        int before = baseline(comparison);
        Optional<Candidate> baseline = left.stream().skip(before).findFirst();
        left.removeAll(removed);
        removed.forEach(edits::remove);
        int after = Math.max(0, baseline.map(left::indexOf).orElse(0));
        if (after != before) {
            edits.set(comparison, "baseline", Integer.toString(after + 1));
        }
    }

    /** Gives a member the design of another. A label that the user has chosen stays. */
    static void relink(Candidate member, Candidate other, Path comparison, Edits edits) {
        if (file(member, comparison)
                .map(WorkspaceFiles::title)
                .filter(label(member)::equals)
                .isPresent()) {
            edits.set(member, "label", other.getLabel());
        }
        edits.set(member, "file", other.getFile());
        edits.set(
                member,
                member.eClass().getEStructuralFeature("design"),
                other.getDesign() == null ? null : EcoreUtil.copy(other.getDesign()));
    }

    /** A name for a comparison of designs. */
    static String title(List<IFile> designs) {
        return designs.size() < 2
                ? "Comparison"
                : WorkspaceFiles.title(designs.get(0)) + " vs "
                        + (designs.size() == 2 ? WorkspaceFiles.title(designs.get(1)) : designs.size() - 1 + " others");
    }
}
