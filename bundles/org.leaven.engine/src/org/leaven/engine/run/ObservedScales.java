package org.leaven.engine.run;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import org.leaven.engine.compile.EquationSystem;
import org.leaven.engine.equations.SpeciesScales;
import org.leaven.numerics.OdeSystem;

/** Finds the species that a run has resolved too coarsely, because they stay, or end, far below their scales. */
public final class ObservedScales {
    /** The share of its scale that a species must reach at some time, and must keep if it lasts to the end. */
    private static final double PEAK = 1e-2;

    private static final double END = 1e-5;

    /** What ends below this share of its typical magnitude, or falls by more factors of e in a run, has gone. */
    private static final double GONE = 1e-30;

    private static final double MOST_DECAY = 100;

    private static final double MOST_SWELLING = 1000;

    /** By state, the largest magnitude that each total of the balances has had. */
    final double[] totals;

    private final EquationSystem equations;
    private final double[] registers;

    /** The largest values so far of those species that have not come near their scales. */
    private final Map<SpeciesScales.Scale, Double> peaks = new IdentityHashMap<>();

    private final Map<SpeciesScales.Scale, Double> ends = new IdentityHashMap<>();

    ObservedScales(EquationSystem equations, double[] registers) {
        this.equations = equations;
        this.registers = registers;
        totals = new double[equations.states()];
        for (SpeciesScales.Scale scale : equations.builder.speciesScales.all()) {
            if (scale.runsOut() || !scale.multiplies()) {
                peaks.put(scale, 0.0);
            }
        }
    }

    public void observe(double[] state) {
        for (int i = state.length - equations.builder.stateLayout.totals(); i < state.length; i++) {
            totals[i] = Math.max(totals[i], Math.abs(state[i]));
        }
        if (!peaks.isEmpty()) {
            peaks.replaceAll((scale, peak) -> Math.max(peak, Math.abs(state[fullest(scale, state)])));
            peaks.entrySet().removeIf(peak -> peak.getValue() > PEAK * level(peak.getKey()));
        }
    }

    /** The state in which a species has its largest value; the clock's if it has none. */
    private static int fullest(SpeciesScales.Scale scale, double[] state) {
        BitSet states = scale.states();
        int fullest = Math.max(0, states.nextSetBit(0));
        for (int i = states.nextSetBit(0); i >= 0; i = states.nextSetBit(i + 1)) {
            fullest = Math.abs(state[i]) > Math.abs(state[fullest]) ? i : fullest;
        }
        return fullest;
    }

    private double level(SpeciesScales.Scale scale) {
        return scale.typical() * registers[scale.factor().index()];
    }

    /**
     * A species that a process is waiting for rests within its fade, however narrow that is made. Its state is an amount,
     * which grows with the volume.
     */
    private boolean isWithinFade(SpeciesScales.Scale scale, double value) {
        return scale.runsOut()
                && value < MOST_SWELLING * SpeciesScales.fadeShare(equations.absoluteShare) * level(scale);
    }

    /** Takes in the last state. A small value counts if something keeps it up, or if it decays slowly. */
    public void conclude(OdeSystem system, double[] state) {
        for (SpeciesScales.Scale scale : equations.builder.speciesScales.all()) {
            int i = fullest(scale, state);
            double value = Math.abs(state[i]);
            if (i == 0
                    || scale.multiplies()
                    || value >= END * level(scale)
                    || value < GONE * scale.typical()
                    || isWithinFade(scale, value)) {
                continue;
            }
            double[] rates = new double[state.length];
            double[] jacobian = new double[system.sparsity().entries()];
            system.linearize(state, rates, jacobian);
            double loss = -jacobian[system.sparsity().entry(i, i)] * value;
            if (state[i] > 0 && -rates[i] < loss / 2 || Math.abs(rates[i]) * state[0] < MOST_DECAY * value) {
                ends.put(scale, value);
            }
        }
    }

    /** The levels that a further run should resolve; none if this one will do. */
    Map<SpeciesScales.Scale, Double> unresolved(boolean first) {
        Map<SpeciesScales.Scale, Double> levels = new IdentityHashMap<>(ends.size() + peaks.size());
        peaks.forEach((scale, peak) -> {
            if (!scale.states().isEmpty()
                    && peak > GONE * GONE * scale.typical()
                    && (first || !isWithinFade(scale, peak))) {
                levels.put(scale, peak);
            }
        });
        levels.putAll(ends);
        return levels;
    }
}
