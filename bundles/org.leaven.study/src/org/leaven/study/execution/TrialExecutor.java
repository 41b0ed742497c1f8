package org.leaven.study.execution;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.RunException;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;

/**
 * Works through the numbered items of a study on several threads. An item depends on its number alone, so the
 * outcome is the same for any number of threads, after a resume, and across shards.
 */
final class TrialExecutor implements TrialRunner {
    /** From this many items on, a study keeps a journal unasked. */
    private static final int LONG = 1000;

    final RunWarnings warnings = new RunWarnings();
    private final ExecutionOptions options;
    private final Supplier<String> journalKey;

    /** This machine has done its share, and the findings wait for the merge. */
    static final class ShardDone extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ShardDone(String message) {
            super(message, null, false, false);
        }
    }

    TrialExecutor(ExecutionOptions options, Supplier<String> journalKey) {
        this.options = options;
        this.journalKey = journalKey;
    }

    @Override
    public boolean isCancelled() {
        return options.progress().isCancelled();
    }

    @Override
    public void addWarnings(List<String> ofRun) {
        warnings.add(ofRun);
    }

    @Override
    public List<Trial> preliminary(int count, IntFunction<double[]> item) {
        @Nullable Trial[] trials = new Trial[count];
        work(trials, IntStream.range(0, count).toArray(), item, Optional.empty());
        return complete(trials);
    }

    @Override
    public List<Trial> run(int count, IntFunction<double[]> item) {
        List<Trial> trials = journalled(count, item);
        warnings.addAll(trials);
        return trials;
    }

    private List<Trial> journalled(int count, IntFunction<double[]> item) {
        @Nullable Trial[] trials = new Trial[count];
        boolean unasked = options.journal().isEmpty() && count >= LONG;
        String key =
                unasked || options.journal().isPresent() || !options.merged().isEmpty() ? journalKey.get() : "";
        if (!options.merged().isEmpty()) {
            options.merged().forEach(file -> Journal.read(file, key, trials));
            return complete(trials);
        }
        Optional<Path> spare = unasked ? Optional.of(cache().resolve(key + ".journal")) : Optional.empty();
        Optional<Journal> journal = options.journal()
                .map(file -> open(file, key, trials))
                .or(() -> spare.flatMap(file -> openSpare(file, key, trials)));
        try {
            work(
                    trials,
                    IntStream.range(0, count)
                            .filter(i -> i % options.shards() == options.shard() - 1 && trials[i] == null)
                            .toArray(),
                    item,
                    journal);
        } finally {
            journal.ifPresent(Journal::close);
        }
        spare.filter(file -> journal.isPresent())
                .ifPresent(file -> file.toFile().delete());
        if (options.shards() > 1) {
            throw new ShardDone(
                    "Shard " + options.shard() + " of " + options.shards() + " is in "
                            + options.journal().orElseThrow()
                            + ". When all are done, repeat the call with --merge and their journals in place of --shard and --journal.");
        }
        return complete(trials);
    }

    /** The launcher's cache, or without a launcher the place where that would be. */
    private static Path cache() {
        if (System.getProperty("leaven.cache") instanceof String folder) {
            return Path.of(folder);
        }
        return Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                .resolve("leaven");
    }

    private Journal open(Path file, String key, @Nullable Trial[] trials) {
        return Journal.open(file, key, trials)
                .orElseThrow(() -> new ProblemException(
                        Place.of(file.toString()), "Another study is writing this journal.", "Give each its own."));
    }

    /** Nobody asked for this journal, so the study goes on without it if it cannot be had. */
    private Optional<Journal> openSpare(Path file, String key, @Nullable Trial[] trials) {
        try {
            return Journal.open(file, key, trials);
        } catch (ProblemException e) {
            return Optional.empty();
        }
    }

    private static List<Trial> complete(@Nullable Trial[] trials) {
        long missing = Arrays.stream(trials).filter(Objects::isNull).count();
        if (missing > 0) {
            throw new ProblemException(
                    Place.of("--merge"),
                    "The journals lack " + missing + " of the " + trials.length + " runs.",
                    "Name the journal of every shard, and let each finish. Run a shard again if its journal was damaged.");
        }
        return Arrays.stream(trials).map(trial -> Objects.requireNonNull(trial)).toList();
    }

    private void work(@Nullable Trial[] trials, int[] open, IntFunction<double[]> item, Optional<Journal> journal) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int turn = next.getAndIncrement(); turn < open.length; turn = next.getAndIncrement()) {
                    options.progress().checkCancelled();
                    int index = open[turn];
                    Trial trial = attempt(item, index);
                    trials[index] = trial;
                    journal.ifPresent(file -> file.add(index, trial));
                    // After the last item the study still has its findings to work out, which for a fit takes many
                    // runs.
                    options.progress().reached(done.incrementAndGet() / (open.length + 1.0));
                }
            } finally {
                next.set(open.length);
            }
        };
        int threads = Math.clamp(open.length, 1, options.jobs());
        try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            CompletableFuture.allOf(Stream.generate(() -> CompletableFuture.runAsync(worker, pool))
                            .limit(threads)
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Trial attempt(IntFunction<double[]> item, int index) {
        try {
            return warnings.trial(() -> item.apply(index));
        } catch (ProblemException e) {
            return failure(e.problems().getFirst().cause() + " "
                    + e.problems().getFirst().remedy());
        } catch (RunException e) {
            return failure(String.valueOf(e.getMessage()));
        }
    }

    private static Trial failure(String message) {
        return new Trial(new double[0], JournalFormat.inOneLine(message), List.of());
    }
}
