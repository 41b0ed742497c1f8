package org.leaven.engine.equations;

import java.util.Map;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * Stops a process when something that it consumes runs out, without a jump that would stall the integrator.
 *
 * <p>A rate that vanishes with the species, as Monod's does, is left alone. One that does not, such as maintenance,
 * fades over the {@link SpeciesScales#fadeWidth last of it}. It does so along a parabola, since a starved culture would
 * chatter on a kink. If the integrator overshoots below zero, the process runs backwards as far as zero, which keeps the
 * rate smooth and the mass balance closed. An explicit integrator could not follow that stiff return, so there the
 * process just stops. A species that may go negative stops nothing.
 */
final class Depletion {
    /** A shortfall is worth a warning if it would come to this share of the species' scale over the run. */
    private static final double NOTICEABLE = 1e-4;

    private final EquationBuilder builder;
    private final ProcessSpec process;
    private final boolean reversible;

    Depletion(EquationBuilder builder, ProcessSpec process) {
        this.builder = builder;
        this.process = process;
        reversible = builder.analysis.signs.mayBeNegative(process.rate().expression());
    }

    /** The rate of the process, limited by the species that it consumes in the direction that it runs. */
    Value limit(ReactionSite site, Value rate, Map<SpeciesSpec, Value> coefficients) {
        Value forward = Value.ONE;
        Value backward = Value.ONE;
        for (Map.Entry<SpeciesSpec, Value> entry : coefficients.entrySet()) {
            SpeciesSpec species = entry.getKey();
            Value coefficient = entry.getValue();
            double now = coefficient.isConstant() ? builder.initialSign(coefficient) : Double.NaN;
            // In an export, a coefficient that is zero may be changed to either sign.
            double sign = now == 0 && builder.dependencies.isSymbolic() && coefficient.expression() instanceof Slot.Data
                    ? Double.NaN
                    : now;
            if (species.isSigned() || sign == 0 || sign > 0 && !reversible) {
                continue;
            }
            Value available = availability(site, species);
            site.fades.add(Map.entry(species, available));
            Value consumes = Value.apply(Operator.LESS, coefficient, Value.ZERO);
            if (Double.isNaN(sign)) {
                forward = least(forward, Value.apply(Operator.IF, consumes, available, Value.ONE));
                backward = least(backward, Value.apply(Operator.IF, consumes, Value.ONE, available));
            } else if (sign < 0) {
                forward = least(forward, available);
            } else {
                backward = least(backward, available);
            }
            if (!rate.isConstant() || !available.isConstant()) {
                warnOfShortfall(site, species, coefficient, available);
            }
        }
        return rate.times(
                reversible
                        ? Value.apply(Operator.IF, Value.apply(Operator.LESS, rate, Value.ZERO), backward, forward)
                        : forward);
    }

    private static Value least(Value soFar, Value other) {
        return soFar == Value.ONE ? other : Value.apply(Operator.MIN, soFar, other);
    }

    private Value availability(ReactionSite site, SpeciesSpec species) {
        Value concentration = site.concentration(species);
        Value floor = builder.stiff ? Value.ONE.negated() : Value.ZERO;
        if (builder.analysis.slowsWith(process, species) && !mayStopSlowing(species)) {
            return Value.apply(Operator.IF, Value.apply(Operator.LESS, concentration, Value.ZERO), floor, Value.ONE);
        }
        Value share = concentration.times(Value.ONE.over(builder.speciesScales.fadeWidth(species, concentration)));
        return builder.with("share", share)
                .with("u", Value.apply(Operator.MAX, floor, share))
                .formula("if(share < 1, u * (2 - abs(u)), 1)");
    }

    /** In an export, a parameter that is zero or chooses a branch can later bring in a term that does not slow. */
    private boolean mayStopSlowing(SpeciesSpec species) {
        Expr rate = process.rate().expression();
        return builder.dependencies.isSymbolic()
                && !SignAnalysis.vanishesWith(rate, species.id())
                && rate.<Boolean>fold((node, parts) -> parts.contains(true)
                        || node instanceof Call call && call.operator() == Operator.IF
                        || node instanceof Reference(Reference.Kind kind, String key)
                                && kind == Reference.Kind.SETTING
                                && builder.initialSign(builder.inputs.value(key)) == 0);
    }

    /** Maintenance is expected to end, and so is a process that changes nothing else. Any other stop is announced. */
    private void warnOfShortfall(ReactionSite site, SpeciesSpec species, Value coefficient, Value available) {
        if (process.role() == ProcessSpec.Role.MAINTENANCE
                || process.coefficients().size() == 1
                || builder.analysis.slowsWith(process, species)) {
            return;
        }
        Value demand =
                site.without(species).bind(process.rate(), process.dimension()).times(coefficient.negated());
        Value shortfall = Value.apply(Operator.MAX, demand, Value.ZERO).times(Value.ONE.minus(available));
        if (Algebra.is(shortfall.expression(), 0)) {
            return;
        }
        Value noticeable = builder.speciesScales
                .share(species, NOTICEABLE, site.concentration(species))
                .over(Value.of(Dimension.TIME, builder.duration()));
        builder.declared.warnWhen(
                Value.apply(Operator.LESS, noticeable, shortfall.cells() == 1 ? shortfall : shortfall.max()),
                "'" + species.id() + "' has run out, which holds back the process '" + process.name()
                        + "' although its rate does not say so. Put '" + species.id()
                        + "' into the rate, or let it go negative with signed=\"true\"; or give the process the role"
                        + " maintenance if it is meant to end there.");
    }
}
