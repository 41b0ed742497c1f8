package org.leaven.cli;

import java.util.ArrayList;
import java.util.List;
import org.leaven.formula.Spelling;
import org.leaven.model.Condition;
import org.leaven.model.LeavenFactory;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import picocli.CommandLine;

/** The {@code --set} option. */
final class Overrides {
    @CommandLine.Option(
            names = "--set",
            paramLabel = "\"ID=VALUE UNIT\"",
            description = "Overrides a parameter, and any schedule of it, for this call. It repeats.")
    private List<String> assignments = new ArrayList<>();

    /** The overrides, which must be valid, as a study keeps them. */
    List<Condition> asConditions() {
        return assignments.stream().map(Overrides::condition).toList();
    }

    static Condition condition(String assignment) {
        Condition condition = LeavenFactory.eINSTANCE.createCondition();
        condition.setParameter(DataOptions.sides("--set", assignment)[0]);
        condition.setValue(DataOptions.sides("--set", assignment)[1]);
        return condition;
    }

    /** @throws ProblemException with every override that is wrong */
    Snapshot apply(Snapshot design) {
        List<Problem> problems = new ArrayList<>();
        Snapshot changed = design;
        for (String assignment : assignments) {
            Place place = Place.of("--set " + Spelling.quote(assignment));
            String[] parts = assignment.split("=", 2);
            try {
                if (parts.length < 2) {
                    throw new ProblemException(place, "It has no '='.", "Write it like --set \"duration=12 h\".");
                }
                changed = changed.with(parts[0].strip(), parts[1], place);
            } catch (ProblemException e) {
                problems.addAll(e.problems());
            }
        }
        ProblemException.throwIfAny(problems);
        return changed;
    }
}
