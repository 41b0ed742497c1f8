package org.leaven.engine.run;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leaven.engine.compile.EquationSystem;
import org.leaven.engine.compile.ValueKernel;
import org.leaven.engine.equations.Lazy;
import org.leaven.engine.equations.SpeciesScales;
import org.leaven.engine.symbolic.RunNumbers;

/** What one run of a system of equations has to itself, beside its states. */
public final class RunState {
    public final EquationSystem equations;

    /** The numbers of each node of the system of equations' {@link ConstantDependencies}. */
    final double[][] derived;

    final double[] registers;
    final RunNumbers numbers;

    /** The warnings about its first state. */
    List<String> ofStart = List.of();

    public final Set<String> warnings;

    /** The metrics that events have reported, by id. */
    final Map<String, Double> noticed = new HashMap<>();

    public final ObservedScales observed;
    final SlidingModes sliding;

    /** Whether it has rested on a switch. */
    boolean hasSlid;

    /** The steps that it may take, and those that it has taken. */
    int mostSteps = Integer.MAX_VALUE;

    int steps;

    /** The most steps that it has taken from one restart to the next. */
    int longestStretch;

    /** Its relative tolerance, which may be below that of the design. */
    double tolerance;

    /** Its last state. */
    public double[] end = new double[0];

    /** Its first state. Nobody changes the array. */
    public double[] initial;

    RunState(EquationSystem equations, double[][] derived) {
        this.equations = equations;
        this.derived = derived;
        tolerance = equations.tolerance;
        initial = equations.builder.stateLayout.initial();
        registers = equations.builder.stateLayout.registers().clone();
        numbers = new RunNumbers(derived, registers);
        warnings = new LinkedHashSet<>(equations.builder.declared.warnings);
        observed = new ObservedScales(equations, registers);
        sliding = new SlidingModes(this);
    }

    /** This run at its start again, with some species resolved down to new levels. */
    RunState again(Map<SpeciesScales.Scale, Double> levels) {
        RunState next = new RunState(equations, derived);
        next.tolerance = tolerance;
        next.initial = initial;
        next.warnings.addAll(ofStart);
        next.ofStart = ofStart;
        for (SpeciesScales.Scale scale : equations.builder.speciesScales.all()) {
            int factor = scale.factor().index();
            next.registers[factor] =
                    Math.min(registers[factor], levels.getOrDefault(scale, Double.POSITIVE_INFINITY) / scale.typical());
        }
        return next;
    }

    public ValueReader reader(Lazy<ValueKernel> plan) {
        return new ValueReader(plan.get(), this);
    }
}
