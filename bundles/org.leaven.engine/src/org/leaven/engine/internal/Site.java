package org.leaven.engine.internal;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.SpeciesSpec;

/** Somewhere that organisms work: it gives their formulas the local concentrations and temperature. */
final class Site {
    private final Assembly assembly;
    private final Function<SpeciesSpec, Value> concentrations;
    private final Value temperature;
    private final IdentityHashMap<Expr, Expr> done = new IdentityHashMap<>();
    private final Map<Symbol, Value> values = new HashMap<>();

    Site(Assembly assembly, Function<SpeciesSpec, Value> concentrations, Value temperature) {
        this.assembly = assembly;
        this.concentrations = concentrations;
        this.temperature = temperature;
    }

    /** The concentration as it is, which the integrator may have taken a little below zero. */
    Value concentration(SpeciesSpec species) {
        Value value = concentrations.apply(species);
        Folding.require(value, species.unit().dimension(), "The concentration of " + species.id());
        return value;
    }

    /** A formula here. It sees the magnitudes of concentrations, so that a rate law never meets a negative one. */
    Value bind(Formula formula, Dimension dimension) {
        Expr bound =
                Folding.substitute(formula.expression(), symbol -> value(symbol).expression(), done);
        return new Value(bound, dimension, Value.commonCells(values.values()));
    }

    private Value value(Symbol symbol) {
        return values.computeIfAbsent(symbol, key -> switch (((Reference) symbol).kind()) {
            case SETTING -> assembly.inputs.value(symbol.name());
            case SPECIES ->
                Value.apply(
                        Operator.ABS,
                        concentration(assembly.design.findSpecies(symbol.name()).orElseThrow()));
            case TEMPERATURE -> temperature;
            case TIME -> Memory.TIME;
        });
    }
}
