package org.leaven.kit;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Starts tasks at one moment, each on its own thread, however few processors there are. */
final class ConcurrentTasks {
    private static final int THREADS = 4;

    private ConcurrentTasks() {}

    /** @param task is given its number */
    static <T> List<T> run(IntFunction<T> task) {
        Phaser start = new Phaser(THREADS);
        try (ExecutorService pool = Executors.newFixedThreadPool(THREADS)) {
            List<CompletableFuture<T>> started = IntStream.range(0, THREADS)
                    .mapToObj(number -> CompletableFuture.supplyAsync(
                            () -> {
                                start.arriveAndAwaitAdvance();
                                return task.apply(number);
                            },
                            pool))
                    .toList();
            return started.stream().map(CompletableFuture::join).toList();
        }
    }
}
