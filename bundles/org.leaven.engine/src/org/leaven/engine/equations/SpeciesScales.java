package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * How finely each species is resolved. Its scale is its largest supply or, if that is less, ten times the smallest
 * constant that a formula compares it with. A run lowers it further for a species that turns out to stay far below it.
 * Absolute tolerances, and the level at which a species counts as gone, are shares of the scale.
 */
public final class SpeciesScales {
    /** The absolute tolerance of what can multiply, as a share of the usual one. Its square must not underflow. */
    private static final double TRACE = 1e-110;

    /** In absolute tolerances: the last of a species over which a process fades, and the noise about zero. */
    private static final double FADE = 100;

    private static final double NOISE = 10;

    /** A species that runs out counts as gone a little above its fade, at whose very edge it can hover. */
    private static final double GONE = 3 * FADE;

    private final EquationBuilder builder;
    private final Map<String, Scale> scales = new LinkedHashMap<>();

    /** These two are of the whole design. In a plant, a species has a scale in each unit. */
    private final List<Scale> all;

    private final BitSet multiplying;

    /**
     * @param factor holds the scale over the typical magnitude
     * @param states those of the species' fields
     */
    public record Scale(
            SpeciesSpec species,
            double typical,
            Slot.Register factor,
            boolean runsOut,
            boolean multiplies,
            BitSet states) {}

    SpeciesScales(EquationBuilder builder, @Nullable SpeciesScales plant) {
        this.builder = builder;
        all = plant == null ? new ArrayList<>() : plant.all;
        multiplying = plant == null ? new BitSet() : plant.multiplying;
    }

    public Collection<Scale> all() {
        return all;
    }

    Scale of(SpeciesSpec species) {
        Scale known = scales.get(species.id());
        if (known == null) {
            RateAnalysis analysis = builder.analysis;
            double typical = builder.kinetics.typical(species);
            double factor = Math.min(1, 10 * analysis.smallestConstant(species) / typical);
            known = new Scale(
                    species,
                    typical,
                    builder.stateLayout.register(factor),
                    analysis.canRunOut(species),
                    analysis.canMultiply(species),
                    new BitSet());
            scales.put(species.id(), known);
            all.add(known);
        }
        return known;
    }

    /** @param inOwnUnit whether the states are its concentrations, rather than a load on a carrier or the like */
    void addStates(SpeciesSpec species, int[] states, boolean inOwnUnit) {
        Scale scale = of(species);
        for (int state : states) {
            scale.states.set(state, inOwnUnit);
            multiplying.set(state, scale.multiplies);
        }
    }

    /** The absolute tolerance of each state in a run. */
    public double[] absoluteTolerances(double share, double[] registers) {
        double[] absolute = builder.stateLayout.typical().clone();
        for (int i = 0; i < absolute.length; i++) {
            absolute[i] *= multiplying.get(i) ? share * TRACE : share;
        }
        for (Scale scale : all) {
            for (int i = scale.states.nextSetBit(0); i >= 0; i = scale.states.nextSetBit(i + 1)) {
                absolute[i] *= registers[scale.factor.index()];
            }
        }
        return absolute;
    }

    public boolean multiplies(int state) {
        return multiplying.get(state);
    }

    /** The share of its scale below which a species that runs out is gone, for a share that is its absolute tolerance. */
    public static double fadeShare(double share) {
        return FADE * share;
    }

    /** A share of a species' scale. Beside a concentration that is a constant, it is a constant too. */
    Value share(SpeciesSpec species, double share, Value concentration) {
        Scale scale = of(species);
        Value factor = concentration.isConstant()
                ? Value.of(builder.stateLayout.registers()[scale.factor.index()])
                : new Value(scale.factor, Dimension.NONE, 1);
        return Value.of(concentration.dimension(), share * scale.typical).times(factor);
    }

    /** The last of a species, over which a process that uses it up fades out. */
    Value fadeWidth(SpeciesSpec species, Value concentration) {
        return share(species, fadeShare(builder.absoluteTolerance(1)), concentration);
    }

    /** The level at and below which a comparison with zero finds none of the species left. */
    Value zeroLevel(SpeciesSpec species, Value concentration) {
        Scale scale = of(species);
        double tolerances = scale.runsOut ? GONE : scale.multiplies ? NOISE * TRACE : NOISE;
        return share(species, concentration.isConstant() ? 0 : builder.absoluteTolerance(tolerances), concentration);
    }

    /** What the run cannot tell from zero is shown as zero. Anything more negative stays visible. */
    Value shown(SpeciesSpec species, Value concentration) {
        if (species.isSigned() || concentration.isConstant()) {
            return concentration;
        }
        Scale scale = of(species);
        double tolerances = scale.multiplies ? NOISE * TRACE : scale.runsOut ? FADE : 1e-3;
        return builder.with("c", concentration)
                .with("low", share(species, -builder.absoluteTolerance(NOISE), concentration))
                .with("high", share(species, builder.absoluteTolerance(tolerances), concentration))
                .formula("if(c < high, if(c > low, 0, c), c)");
    }

    /** A concentration that is below zero only by the integrator's error is shown as zero. */
    Value withoutUndershoot(SpeciesSpec species, Value concentration) {
        return species.isSigned() || concentration.isConstant()
                ? concentration
                : builder.with("c", concentration)
                        .with("low", share(species, -builder.absoluteTolerance(NOISE), concentration))
                        .formula("if(c < 0 and c > low, 0, c)");
    }
}
