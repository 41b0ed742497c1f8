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
import org.leaven.study.Studies;
import org.leaven.ui.Leaven;

/**
 * What validation found in the bytes that saving would write. The workbench checks and runs those, never its own
 * objects, so it cannot differ from the command line.
 *
 * @param snapshot empty if the file itself has problems
 * @param outline empty unless it is a design that its reactor accepts
 */
public record Analysis(String text, List<Problem> problems, Optional<Snapshot> snapshot, Optional<Outline> outline) {
    public static final Analysis NONE = new Analysis("", List.of(), Optional.empty(), Optional.empty());

    static Analysis of(String name, String text, byte[] bytes) {
        Optional<Snapshot> snapshot = Optional.empty();
        try {
            ModelFile file = ModelFile.read(name, bytes, Leaven.ENGINE.catalog());
            snapshot = Optional.of(Snapshot.of(file));
            Optional<Outline> outline =
                    snapshot.filter(part -> !part.reactor().isEmpty()).map(Leaven.ENGINE::outline);
            return new Analysis(text, Studies.check(Leaven.ENGINE, file), snapshot, outline);
        } catch (ProblemException e) {
            return new Analysis(text, e.problems(), snapshot, Optional.empty());
        } catch (RunException e) {
            return new Analysis(
                    text,
                    List.of(new Problem(Place.of(name), String.valueOf(e.getMessage()), "")),
                    snapshot,
                    Optional.empty());
        }
    }

    /** Stands for a check that came to no end, so that the findings about an earlier text do not pass for this one's. */
    static Analysis failed(String name, String text, String why) {
        Problem problem = new Problem(Place.of(name), "The file was not checked. " + why, "Any edit checks it again.");
        return new Analysis(text, List.of(problem), Optional.empty(), Optional.empty());
    }

    /** The messages of the problems whose paths pass a test, one to a line. */
    public String messages(Predicate<String> path) {
        return problems.stream()
                .filter(problem -> path.test(problem.place().path()))
                .map(problem -> problem.cause() + " " + problem.remedy())
                .collect(Collectors.joining("\n"));
    }
}
