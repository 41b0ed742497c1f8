package org.leaven.engine.run;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.engine.Outline;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.engine.compile.EquationSystem;
import org.leaven.engine.equations.DeclaredOutputs;
import org.leaven.engine.equations.SpeciesScales;
import org.leaven.engine.equations.StateLayout;
import org.leaven.model.check.Problem;
import org.leaven.numerics.Tolerance;

/**
 * The calculation of one design. The tolerance bounds the error of each step, and only as a share of each species' scale.
 * So a run is repeated more finely if a species turns out far below its scale, or if it takes so many steps in a row that
 * their errors can add up, as they do in the phase of an oscillation.
 */
public final class Run {
    private static final int MOST_REPEATS = 3;

    /** The loosest tolerance for a run that rests on a switch, since it does so only to some tolerances. */
    private static final double FOR_SLIDING = 1e-6;

    /** The steps in a row from which a run at the default tolerance is checked, against one this many times as tight. */
    private static final int LONG = 1000;

    private static final double TIGHTER = 30;

    /** Two such runs agree if they end within this many tolerances. The tighter one is then good to about 1e-4. */
    private static final double AGREEMENT = 3000;

    /** The states from which a network counts as large. */
    private static final int LARGE = 200;

    private final RunState start;
    private final EquationSystem equations;

    private record Pass<T>(RunState run, T result) {}

    Run(RunState start) {
        this.start = start;
        equations = start.equations;
    }

    public StateLayout stateLayout() {
        return equations.builder.stateLayout;
    }

    /** Its first state, which must not be changed. */
    public double[] initial() {
        return start.initial;
    }

    /** Lets it start from another state than that of its initial values. */
    public void startFrom(double[] state, List<String> warnings) {
        start.initial = state;
        start.ofStart = warnings;
        start.warnings.addAll(warnings);
    }

    public Outline outline() {
        return equations.outline();
    }

    /** What the design gives that changes nothing. */
    public Map<String, String> ignoredInputs() {
        return equations.ignoredInputs;
    }

    public List<Problem> unusedInputs() {
        return equations.unusedInputs;
    }

    /** How many numbers one output time takes. */
    public int sampleSize() {
        DeclaredOutputs declared = equations.builder.declared;
        return 1
                + declared.series.size()
                + declared.profiles.keySet().stream()
                        .mapToInt(item -> item.value().cells())
                        .sum();
    }

    public double duration() {
        return equations.duration;
    }

    /** @param times at which to sample the series, ascending */
    public Result solve(double[] times, Sampling sampling, Progress progress) {
        Function<RunState, Result> simulation = run -> new Simulation(run).solve(times, sampling, progress);
        Pass<Result> pass = resolved(simulation);
        return pass.run.longestStretch > LONG
                        && equations.builder.hasDefaultTolerance()
                        && !agreesWithLooser(pass.run, simulation)
                ? converged(pass, simulation)
                : pass.result;
    }

    /** The outcome of a calculation, which is repeated until it has resolved every species. */
    public <T> T resolve(Function<RunState, T> calculation) {
        return resolved(calculation).result;
    }

    private <T> Pass<T> resolved(Function<RunState, T> calculation) {
        RunState run = start;
        T result = calculation.apply(run);
        if (run.hasSlid && run.tolerance > FOR_SLIDING) {
            run = run.again(Map.of());
            run.tolerance = FOR_SLIDING;
            result = calculation.apply(run);
        }
        for (int repeat = 0; repeat < MOST_REPEATS; repeat++) {
            Map<SpeciesScales.Scale, Double> levels = run.observed.unresolved(repeat == 0);
            if (levels.isEmpty()) {
                break;
            }
            RunState finer = run.again(levels);
            finer.mostSteps = 5000 + 20 * run.steps;
            try {
                result = calculation.apply(finer);
            } catch (RunException e) {
                RunState coarse = run.again(Map.of());
                levels.keySet().stream()
                        .map(scale -> scale.species().id())
                        .sorted()
                        .forEach(
                                id -> coarse.warnings.add(
                                        "'" + id
                                                + "' is too small beside the amounts that make and use it, so its value is not accurate."));
                return new Pass<>(coarse, calculation.apply(coarse));
            }
            run = finer;
        }
        return new Pass<>(run, result);
    }

    /** The same check the other way round. If it holds, a large network is spared a run of twice as many steps. */
    private boolean agreesWithLooser(RunState run, Function<RunState, Result> simulation) {
        if (!equations.builder.design.isNetwork() || equations.states() < LARGE || run.hasSlid) {
            return false;
        }
        RunState looser = run.again(Map.of());
        looser.tolerance *= TIGHTER;
        try {
            simulation.apply(looser);
        } catch (RunException e) {
            return false;
        }
        return agree(looser.end, run);
    }

    private Result converged(Pass<Result> first, Function<RunState, Result> simulation) {
        Pass<Result> pass = first;
        for (int repeat = 0; repeat < MOST_REPEATS; repeat++) {
            RunState tighter = pass.run.again(Map.of());
            tighter.tolerance /= TIGHTER;
            Pass<Result> next;
            try {
                next = new Pass<>(tighter, simulation.apply(tighter));
            } catch (RunException e) {
                return warned(
                        pass.result,
                        "The run is so long that the errors of its steps may add up, and a tighter tolerance could not be met to check that.");
            }
            if (agree(pass.run.end, tighter)) {
                return next.result;
            }
            pass = next;
        }
        return warned(
                pass.result,
                "The end of this run changes with the tolerance, however tight that is, as it does in a chaotic system. Only its beginning and its general course can be trusted.");
    }

    private boolean agree(double[] end, RunState tighter) {
        double[] absolute =
                equations.builder.speciesScales.absoluteTolerances(equations.absoluteShare, tighter.registers);
        Tolerance tolerance = new Tolerance(equations.tolerance, absolute, equations.duration);
        return IntStream.range(0, end.length)
                .allMatch(i -> !(Math.abs(end[i] - tighter.end[i]) > AGREEMENT * tolerance.allowed(i, end[i])));
    }

    private static Result warned(Result result, String warning) {
        List<String> warnings =
                Stream.concat(result.warnings().stream(), Stream.of(warning)).toList();
        return new Result(
                result.end(),
                result.times(),
                result.series(),
                result.profiles(),
                result.measurements(),
                result.metrics(),
                warnings,
                result.states(),
                result.steps(),
                result.events());
    }
}
