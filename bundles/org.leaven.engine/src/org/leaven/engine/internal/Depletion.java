package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * Stops a process when something that it consumes runs out, without a jump that would stall the integrator.
 *
 * <p>A rate that vanishes with the species, as Monod's does, is left alone. One that does not, such as maintenance,
 * fades over a last sliver that shrinks with the tolerance. It does so along a parabola, since a starved culture would
 * chatter on a kink. If the integrator overshoots below zero, the process runs backwards as far as zero, which keeps the
 * rate smooth and the mass balance closed. An explicit integrator could not follow that stiff return, so there the
 * process just stops.
 */
final class Depletion {
    private final Assembly assembly;
    private final ProcessSpec process;
    private final boolean reversible;

    /** By the id of a species: whether the rate fades with it unaided. */
    private final Map<String, Boolean> fading = new HashMap<>();

    Depletion(Assembly assembly, ProcessSpec process) {
        this.assembly = assembly;
        this.process = process;
        reversible = canBeNegative(process.rate().expression());
    }

    /** The rate of the process, limited by the species that it consumes in the direction that it runs. */
    Value limit(Site site, Value rate, Map<SpeciesSpec, Value> coefficients) {
        List<SpeciesSpec> consumed = new ArrayList<>();
        List<SpeciesSpec> made = new ArrayList<>();
        coefficients.forEach((species, coefficient) -> {
            double sign = assembly.initialSign(coefficient);
            if (sign != 0) {
                (sign < 0 ? consumed : made).add(species);
            }
        });
        Value forward = availability(site, consumed);
        if (!reversible) {
            return rate.times(forward);
        }
        return rate.times(Value.apply(
                Operator.IF, Value.apply(Operator.LESS, rate, Value.ZERO), availability(site, made), forward));
    }

    private Value availability(Site site, List<SpeciesSpec> needed) {
        Value least = Value.ONE;
        for (SpeciesSpec species : needed) {
            Value own = availability(site, species);
            least = least == Value.ONE ? own : Value.apply(Operator.MIN, least, own);
        }
        return least;
    }

    private Value availability(Site site, SpeciesSpec species) {
        Value concentration = site.concentration(species);
        Value floor = assembly.stiff ? Value.ONE.negated() : Value.ZERO;
        if (fading.computeIfAbsent(species.id(), id -> vanishesWith(species) && fades(species))) {
            return Value.apply(Operator.IF, Value.apply(Operator.LESS, concentration, Value.ZERO), floor, Value.ONE);
        }
        Value share = new Value(
                concentration.over(Value.of(sliver(species))).expression(), Dimension.NONE, concentration.cells());
        return assembly.with("share", share)
                .with("u", Value.apply(Operator.MAX, floor, share))
                .formula("if(share < 1, u * (2 - abs(u)), 1)");
    }

    private double sliver(SpeciesSpec species) {
        return 100 * assembly.absoluteTolerance(assembly.kinetics.typical(species));
    }

    /** Whether the form of the rate makes it zero without the species, whatever the parameters. */
    private boolean vanishesWith(SpeciesSpec species) {
        Reference missing = new Reference(Reference.Kind.SPECIES, species.id());
        return process.rate().expression().<Boolean>fold((node, zero) -> {
            if (!(node instanceof Call call)) {
                return node.equals(missing) || Algebra.is(node, 0);
            }
            return switch (call.operator()) {
                case MULTIPLY, MIN -> zero.get(0) || zero.get(1);
                case ADD, SUBTRACT, MAX -> zero.get(0) && zero.get(1);
                case DIVIDE, NEGATE, ABS, SIN, TANH -> zero.get(0);
                case IF -> zero.get(1) && zero.get(2);
                default -> false;
            };
        });
    }

    /** Whether the rate is about proportional to the species within the sliver; S / (K + S) with K = 0 is not. */
    private boolean fades(SpeciesSpec species) {
        double[] levels = {sliver(species), sliver(species) / 100};
        Site trial = new Site(
                assembly,
                one -> Value.of(
                        one.unit().dimension(),
                        one.equals(species) ? levels : new double[] {assembly.kinetics.typical(one)}),
                assembly.inputs.value("temperature"));
        Value rate = trial.bind(process.rate(), process.dimension());
        Value rates =
                Value.apply(Operator.ABS, new Value(assembly.memory.atStart(rate), rate.dimension(), levels.length));
        return assembly.initialSign(
                        Value.apply(Operator.AT_MOST, rates.at(1), rates.at(0).over(Value.of(20))))
                != 0;
    }

    private boolean canBeNegative(Expr rate) {
        return rate.<Boolean>fold((node, negative) -> switch (node) {
            case Constant constant -> constant.value() < 0;
            case Symbol symbol ->
                ((Reference) symbol).kind() == Reference.Kind.SETTING && assembly.inputs.canBeNegative(symbol.name());
            case Call call ->
                switch (call.operator()) {
                    case SUBTRACT, NEGATE, LN, LOG10, SIN, COS -> true;
                    case EXP, ABS, SQRT, LESS, AT_MOST, AND, OR, NOT -> false;
                    case MAX -> negative.get(0) && negative.get(1);
                    case POWER -> negative.get(0);
                    default -> negative.contains(true);
                };
        });
    }
}
