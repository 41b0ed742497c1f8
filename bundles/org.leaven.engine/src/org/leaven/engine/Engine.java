package org.leaven.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.RegistryFactory;
import org.leaven.engine.run.Run;
import org.leaven.engine.run.RunFactory;
import org.leaven.engine.run.Sampling;
import org.leaven.engine.steady.SteadyStart;
import org.leaven.engine.steady.SteadyStateSolver;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.StartSpec;

/** Checks and runs designs. It is safe for threads, and keeps compiled formulas between runs, so keep one. */
public final class Engine {
    /** Output points when nothing else is asked for. */
    public static final int DEFAULT_POINTS = 201;

    /** The most output points. */
    public static final int MOST_POINTS = 100_000;

    private static final long MOST_SAMPLES = 20_000_000;

    private final Catalog catalog;
    private final RunFactory factory = new RunFactory();

    /** An engine with every installed extension. */
    public Engine() {
        this(new Catalog(RegistryFactory.getRegistry()));
    }

    public Engine(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The version of Leaven. */
    public static String version() {
        return org.osgi.framework.FrameworkUtil.getBundle(Engine.class) instanceof org.osgi.framework.Bundle bundle
                ? bundle.getVersion().toString().replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1")
                : "unknown";
    }

    public Catalog catalog() {
        return catalog;
    }

    /**
     * Validates a design, an organism or a support.
     *
     * @return the warnings that are known without a run
     * @throws ProblemException with every problem that was found
     */
    public List<String> check(Snapshot part) {
        return part.reactor().isEmpty() ? List.of() : outline(part).warnings();
    }

    /** @throws ProblemException with every problem that the file has */
    public Snapshot load(Path file) {
        return Snapshot.of(ModelFile.read(file, catalog));
    }

    /**
     * Lets the reactor check the design, without running it.
     *
     * @throws ProblemException if the design makes no sense
     */
    public Outline outline(Snapshot design) {
        return guarded(design, () -> prepare(design).outline());
    }

    /**
     * What a design gives that changes nothing in its run, each with its place. Its warnings say the same.
     *
     * @throws ProblemException if the design makes no sense
     */
    public List<Problem> unusedInputs(Snapshot design) {
        return guarded(design, () -> List.copyOf(prepare(design).unusedInputs()));
    }

    /**
     * By key, why the reactor leaves a setting aside, whether the design gives it a value or not.
     *
     * @throws ProblemException if the design makes no sense
     */
    public Map<String, String> ignoredInputs(Snapshot design) {
        return guarded(design, () -> prepare(design).ignoredInputs());
    }

    /**
     * Runs a design for its metrics alone.
     *
     * @throws ProblemException if the design makes no sense
     * @throws RunException if the calculation fails
     */
    public Result run(Snapshot design) {
        return sample(design, new double[0], Progress.NONE);
    }

    /**
     * Runs a design, and samples its series at ascending times in seconds. Times past the end of the run are left out.
     */
    public Result sample(Snapshot design, double[] times, Progress progress) {
        return guarded(design, () -> started(design, progress).solve(times, Sampling.AFTER_EVENTS, progress));
    }

    /**
     * Samples the series just before and just after ascending times in seconds, so each time stands twice in the result.
     * The run lasts until the last time, whatever its duration, and includes what is timed for that moment.
     */
    public Result sampleAroundEvents(Snapshot design, double[] times, Progress progress) {
        return guarded(design, () -> started(design, progress).solve(times, Sampling.AROUND_EVENTS, progress));
    }

    /** Runs a design, and samples its series and profiles at evenly spaced times and on both sides of each jump. */
    public Result run(Snapshot design, int points, Progress progress) {
        return guarded(design, () -> {
            Run run = started(design, progress);
            if (points < 2 || points > MOST_POINTS || (long) points * run.sampleSize() > MOST_SAMPLES) {
                throw new ProblemException(
                        Place.of("output points"),
                        points + " cannot be used.",
                        "Ask for 2 to " + Math.min(MOST_POINTS, MOST_SAMPLES / run.sampleSize()) + ".");
            }
            Result result = run.solve(grid(run.duration(), points), Sampling.FOR_PLOTS, progress);
            // Where an event ends the run is known only afterwards. The second pass takes the very same steps.
            return result.end().si() < run.duration() && result.end().si() > 0
                    ? started(design, progress).solve(grid(result.end().si(), points), Sampling.FOR_PLOTS, progress)
                    : result;
        });
    }

    /** The errors of {@link MeshError#estimate}, which also says where they are only guesses. */
    public Map<String, Quantity> meshError(Snapshot design, Result result, Progress progress) {
        return MeshError.estimate(this, design, result, progress).errors();
    }

    /**
     * The steady state that the design approaches once its schedules have ended.
     *
     * @throws ProblemException if something keeps driving it
     * @throws RunException if it does not come to rest
     */
    public Equilibrium steadyState(Snapshot design, Progress progress) {
        return guarded(design, () -> prepare(design).resolve(run -> new SteadyStateSolver(run).find(progress)));
    }

    private static double[] grid(double end, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> i == points - 1 ? end : end * i / (points - 1))
                .toArray();
    }

    private Run started(Snapshot design, Progress progress) {
        Run run = prepare(design);
        if (design.operation().start() instanceof StartSpec start) {
            SteadyStart.apply(run, prepare(start.before(design)), start.place(), progress);
        }
        return run;
    }

    private Run prepare(Snapshot design) {
        if (design.reactor().isEmpty()) {
            throw new ProblemException(
                    design.reactorPlace(),
                    "This is an organism or a support, not a design.",
                    "Put it in a design with 'leaven new', using --organism or --support.");
        }
        return factory.prepare(catalog, design);
    }

    /** Turns whatever an extension throws into a message that names its bundle. */
    private <T> T guarded(Snapshot design, Supplier<T> work) {
        try {
            return work.get();
        } catch (ProblemException | CancellationException e) {
            throw e;
        } catch (RunException e) {
            if (design.isPlant()) {
                throw e;
            }
            String bundle =
                    catalog.reactor(design.reactor(), design.reactorPlace()).bundle();
            throw bundle.startsWith("org.leaven.")
                    ? e
                    : new RunException(
                            String.valueOf(e.getMessage()),
                            "The fault may also lie in the reactor '" + design.reactor() + "' of the bundle " + bundle
                                    + ".",
                            e);
        } catch (InputException e) {
            throw new ProblemException(design.reactorPlace(), e.reason(), e.remedy());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            if (design.isPlant()) {
                throw new RunException(
                        "The plant's equations failed: " + e + ".",
                        "Report this, with the design, to the authors of its reactors' bundles.",
                        e);
            }
            throw new RunException(
                    "The reactor '" + design.reactor() + "' of the bundle "
                            + catalog.reactor(design.reactor(), design.reactorPlace())
                                    .bundle() + " failed: " + e + ".",
                    "Report this to the bundle's authors, with the design.",
                    e);
        }
    }
}
