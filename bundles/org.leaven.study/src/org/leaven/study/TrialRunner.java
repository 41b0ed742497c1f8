package org.leaven.study;

import java.util.List;
import java.util.function.IntFunction;
import org.leaven.engine.Progress;

/**
 * Works through the numbered items of a study, with threads, progress, a journal and shards. An item must depend on its
 * number alone, and items run side by side. As a {@link Progress}, it lets the runs inside them be cancelled.
 */
public interface TrialRunner extends Progress {
    /** The main items; a study calls this once. One that throws a problem or a run's failure is marked, and the rest go on. */
    List<Trial> run(int count, IntFunction<double[]> item);

    /** Items that prepare the main ones. Every shard does them all, and no journal keeps them. */
    List<Trial> preliminary(int count, IntFunction<double[]> item);

    /** Takes the warnings of a run for the study's notes. {@link StudyContext#evaluate} does so by itself. */
    void addWarnings(List<String> warnings);
}
