package org.leaven.study;

import java.util.List;
import org.leaven.data.Findings;
import org.leaven.model.Part;

/** A study that has been checked, by its constructor, and is ready to run. */
public interface StudyPlan {
    Findings run(TrialRunner runner);

    /** The organisms and supports that it has read from outside the design, in the order in which they are named. */
    default List<Part> parts() {
        return List.of();
    }
}
