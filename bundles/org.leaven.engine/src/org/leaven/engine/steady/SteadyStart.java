package org.leaven.engine.steady;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Progress;
import org.leaven.engine.RunException;
import org.leaven.engine.equations.StateLayout;
import org.leaven.engine.run.Run;
import org.leaven.engine.run.RunState;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;

/** Starts a run from the steady state that its design has before time 0. The two have their own equations, whose states are matched by name. */
public final class SteadyStart {
    private final RunState before;
    private final StateLayout from;
    private final StateLayout to;
    private final Place place;
    private final double[] state;
    private final Set<String> warnings = new LinkedHashSet<>();

    private record Found(RunState run, Equilibrium equilibrium) {}

    private SteadyStart(RunState before, StateLayout to, Place place) {
        this.before = before;
        this.to = to;
        this.place = place;
        from = before.equations.builder.stateLayout;
        state = to.initial().clone();
    }

    /**
     * @param earlier the design before time 0
     * @param place where the start is asked for
     */
    public static void apply(Run run, Run earlier, Place place, Progress progress) {
        Found found;
        try {
            found = earlier.resolve(pass -> new Found(pass, new SteadyStateSolver(pass).find(progress)));
        } catch (RunException e) {
            throw new RunException("The run is to start from a steady state, but:", String.valueOf(e.getMessage()), e);
        }
        SteadyStart start = new SteadyStart(found.run, run.stateLayout(), place);
        start.copyStates();
        if (found.run.equations.builder.events.stream().anyMatch(event -> Double.isFinite(event.next(0)))) {
            start.warnings.add(
                    "What the reactor does at a set time, such as a pulse of tracer, has also happened once before the steady state that the run starts from.");
        }
        switch (found.equilibrium.stability()) {
            case UNSTABLE ->
                start.warnings.add(
                        "The run starts from a steady state that is unstable, such as one without a biomass that could grow there. Check the initial values from which it is sought.");
            case NEUTRAL ->
                start.warnings.add(
                        "The run starts from a steady state that depends on the initial values, as the end of a batch does.");
            default -> {}
        }
        run.startFrom(start.state, List.copyOf(start.warnings));
    }

    private void copyStates() {
        Map<String, Deque<StateLayout.Block>> byLabel = new HashMap<>();
        from.blocks()
                .forEach(block -> byLabel.computeIfAbsent(block.label(), any -> new ArrayDeque<>())
                        .add(block));
        for (StateLayout.Block block : to.blocks()) {
            // The clock, the totals and the integrals start at zero.
            if (Double.isInfinite(to.typical()[block.first()]) || to.accumulators.get(block.first())) {
                continue;
            }
            if (byLabel.getOrDefault(block.label(), new ArrayDeque<>()).poll() instanceof StateLayout.Block source) {
                copy(source, block);
            } else {
                warnings.add("'" + block.label()
                        + "' is no part of the steady state that the run starts from, so it has its initial value.");
            }
        }
    }

    private void copy(StateLayout.Block source, StateLayout.Block target) {
        if (to.volumes.get(target.first()) && from.initial()[source.first()] != to.initial()[target.first()]) {
            throw new ProblemException(
                    place,
                    "The run starts from the saved steady state, so '" + target.label()
                            + "' cannot be given another value at the start.",
                    "Use start=\"steady\", or change the volume with an event.");
        } else if (source.count() != target.count()) {
            warnings.add(
                    "The steady state has another mesh than the run that starts from it, so its profiles are interpolated.");
        }
        double shift = from.offsets.getOrDefault(source.first(), 0.0) - to.offsets.getOrDefault(target.first(), 0.0);
        for (int cell = 0; cell < target.count(); cell++) {
            double position = Math.clamp((cell + 0.5) * source.count() / target.count() - 0.5, 0, source.count() - 1);
            double below = before.end[source.first() + (int) position];
            double above = before.end[source.first() + (int) Math.ceil(position)];
            state[target.first() + cell] = below + (position - (int) position) * (above - below) + shift;
        }
    }
}
