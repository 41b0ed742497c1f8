package org.leaven.study.execution;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.leaven.engine.Progress;

/**
 * How a study uses the machine. None of it changes the answer.
 *
 * @param jobs the most threads
 * @param journal the file that finished runs are streamed to and resumed from; without it, a long study keeps one in
 *     the user's cache until it is done
 * @param shard this machine's share, counted from 1, of {@code shards}
 * @param merged journals of shards whose runs are taken over
 */
public record ExecutionOptions(
        int jobs, Optional<Path> journal, int shard, int shards, List<Path> merged, Progress progress) {
    /** All cores of this machine. */
    public static ExecutionOptions here(Progress progress) {
        return new ExecutionOptions(
                Runtime.getRuntime().availableProcessors(), Optional.empty(), 1, 1, List.of(), progress);
    }
}
