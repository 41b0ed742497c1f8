package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.InputException;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.SpeciesSpec;

/** Somewhere that organisms work: it gives their formulas the local concentrations and temperature. */
final class ReactionSite {
    private final EquationBuilder builder;
    private final Function<SpeciesSpec, Value> concentrations;
    private final Value temperature;
    private final Map<Symbol, Value> values = new HashMap<>();
    final FormulaBinding binding;

    /** Each factor with which a process here fades, with the species that runs out. */
    final List<Map.Entry<SpeciesSpec, Value>> fades = new ArrayList<>();

    /** Where the formula that is being bound was written. */
    private Place reader;

    /** Of the values that have been read, one with the most cells. */
    private Value widest = Value.ZERO;

    ReactionSite(EquationBuilder builder, Function<SpeciesSpec, Value> concentrations, Value temperature) {
        this.builder = builder;
        this.concentrations = concentrations;
        this.temperature = temperature;
        reader = builder.design.reactorPlace();
        binding = new FormulaBinding(builder, this::value, this::species);
    }

    /** This site with none of a species. */
    ReactionSite without(SpeciesSpec missing) {
        return new ReactionSite(
                builder,
                species -> species.equals(missing) ? Value.of(species.unit().dimension(), 0) : concentration(species),
                temperature);
    }

    /** The concentration as it is, which the integrator may have taken a little below zero. */
    Value concentration(SpeciesSpec species) {
        Value value = concentrations.apply(species);
        Values.require(value, species.unit().dimension(), "The concentration of " + species.id());
        return value;
    }

    /** A formula here. It sees the magnitude of a concentration, unless the species may go negative. */
    Value bind(Formula formula, Dimension dimension) {
        reader = formula.place();
        return new Value(binding.bind(formula), dimension, widest.cells());
    }

    private Optional<SpeciesSpec> species(Symbol symbol) {
        return ((Reference) symbol).kind() == Reference.Kind.SPECIES
                ? builder.design.findSpecies(symbol.name())
                : Optional.empty();
    }

    private Value value(Symbol symbol) {
        Value value = values.computeIfAbsent(symbol, this::find);
        if (Value.commonCells(List.of(widest, value)) > widest.cells()) {
            widest = value;
        }
        return value;
    }

    private Value find(Symbol symbol) {
        return switch (((Reference) symbol).kind()) {
            case SETTING -> builder.inputs.value(symbol.name());
            case SPECIES -> {
                SpeciesSpec species = species(symbol).orElseThrow();
                yield species.isSigned() ? concentration(species) : Value.apply(Operator.ABS, concentration(species));
            }
            case TEMPERATURE -> temperature;
            case TIME -> StateLayout.TIME;
            case LIQUID -> ofLiquid((Reference) symbol);
        };
    }

    private Value ofLiquid(Reference property) {
        if (property.equals(Reference.OXYGEN_UNDER_AIR)) {
            return builder.kinetics.underAir();
        } else if (property.equals(Reference.VOLUME)) {
            try {
                return builder.names.value("volume", "");
            } catch (InputException e) {
                throw new ProblemException(
                        reader, "This reactor has no one volume for a rate to read.", "Use a parameter instead.");
            }
        }
        MediumEquations.Acidity acidity = builder.medium.at(this::concentration, temperature, reader);
        if (property.equals(Reference.PH)) {
            return acidity.pH();
        }
        String[] form = property.name().split(":");
        return builder.medium.share(
                builder.design.findSpecies(form[0]).orElseThrow(), Integer.parseInt(form[1]), acidity);
    }
}
