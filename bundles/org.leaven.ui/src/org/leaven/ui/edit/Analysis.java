package org.leaven.ui.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.leaven.engine.Outline;
import org.leaven.engine.RunException;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.Studies;
import org.leaven.ui.Leaven;

/**
 * What validation found in the bytes that saving would write. The workbench checks and runs those, never its own
 * objects, so it cannot differ from the command line.
 *
 * @param snapshot empty if the file itself has problems
 * @param outline empty unless it is a design that its reactor accepts
 * @param unused the inputs that have no effect
 */
public record Analysis(
        String text,
        List<Problem> problems,
        Optional<Snapshot> snapshot,
        Optional<Outline> outline,
        List<Problem> unused) {
    public static final Analysis NONE = new Analysis("", List.of(), Optional.empty());

    /** For a text that is no design that could run. */
    private Analysis(String text, List<Problem> problems, Optional<Snapshot> snapshot) {
        this(text, problems, snapshot, Optional.empty(), List.of());
    }

    static Analysis of(String name, String text, byte[] bytes) {
        Optional<Snapshot> snapshot = Optional.empty();
        try {
            ModelFile file = ModelFile.read(name, bytes, Leaven.ENGINE.catalog());
            snapshot = Optional.of(Snapshot.of(file));
            Optional<Outline> outline =
                    snapshot.filter(part -> !part.reactor().isEmpty()).map(Leaven.ENGINE::outline);
            List<Problem> unused = outline.isPresent() ? Leaven.ENGINE.unusedInputs(snapshot.get()) : List.of();
            return new Analysis(text, Studies.check(Leaven.ENGINE, file), snapshot, outline, unused);
        } catch (ProblemException e) {
            return new Analysis(text, e.problems(), snapshot);
        } catch (RunException e) {
            return new Analysis(
                    text, List.of(new Problem(Place.of(name), String.valueOf(e.getMessage()), "")), snapshot);
        }
    }

    /** Stands for a check that came to no end, so that the findings about an earlier text do not pass for this one's. */
    static Analysis failed(String name, String text, String why) {
        Problem problem = new Problem(Place.of(name), "The file was not checked. " + why, "Any edit checks it again.");
        return new Analysis(text, List.of(problem), Optional.empty());
    }

    /** The messages of the problems whose paths pass a test, one to a line. */
    public String messages(Predicate<String> path) {
        return lines(problems, path);
    }

    /** As {@link #messages}, for the inputs that have no effect. */
    public String cautions(Predicate<String> path) {
        return lines(unused, path);
    }

    private static String lines(List<Problem> problems, Predicate<String> path) {
        return problems.stream()
                .filter(problem -> path.test(problem.place().path()))
                .map(problem -> (problem.cause() + " " + problem.remedy()).strip())
                .collect(Collectors.joining("\n"));
    }
}
