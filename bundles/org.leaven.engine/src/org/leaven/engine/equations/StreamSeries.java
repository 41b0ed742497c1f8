package org.leaven.engine.equations;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.leaven.engine.Output;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.DefinitionSpec;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.SpeciesSpec;

/** The series of a plant's streams, and of the parts that hold no liquid: a flow, each species and the organisms' definitions. */
public final class StreamSeries {
    private final EquationBuilder plant;
    private final Map<DefinitionSpec, Unit> definitions = new LinkedHashMap<>();

    public StreamSeries(EquationBuilder plant) {
        this.plant = plant;
        for (DefinitionSpec definition : plant.design.series().definitions()) {
            // A stream has no pH and no volume.
            if (definition.formula().expression().symbols().stream()
                    .noneMatch(symbol -> ((Reference) symbol).kind() == Reference.Kind.LIQUID)) {
                definitions.put(
                        definition,
                        definition.unit() instanceof Unit given
                                        && given.offset().signum() == 0
                                ? given
                                : plant.optional.usualUnit(definition.dimension()));
            }
        }
    }

    /** @param always whether it is there even if nothing names it */
    public void add(String id, String label, Unit unit, boolean always, Supplier<Value> value) {
        if (always) {
            plant.declared.series(id, label, unit.symbol(), value.get());
        } else {
            plant.optional.offer(new Output(id, label, unit), false, value);
        }
    }

    /**
     * @param source whose parameters and temperature hold in the definitions
     * @param always whether the species are there even if nothing names them, and with them the definitions that have a unit
     */
    public void addContents(
            String name, EquationBuilder source, boolean always, Function<SpeciesSpec, Value> concentrations) {
        for (SpeciesSpec species : plant.design.species()) {
            add(
                    name + "." + species.id(),
                    species.label() + " (" + name + ")",
                    species.unit(),
                    always,
                    () -> plant.speciesScales.withoutUndershoot(species, concentrations.apply(species)));
        }
        definitions.forEach((definition, unit) -> {
            boolean ambiguous = plant.design.findSpecies(definition.name()).isPresent()
                    || definition.name().equals("flow")
                    || definitions.keySet().stream()
                            .anyMatch(
                                    other -> other != definition && other.name().equals(definition.name()));
            String id = (ambiguous ? definition.organism() + "." : "") + definition.name();
            add(
                    name + "." + id,
                    id + " (" + name + ")",
                    unit,
                    always && definition.unit() != null,
                    () -> new ReactionSite(source, concentrations, source.inputs.value("temperature"))
                            .bind(definition.formula(), definition.dimension()));
        });
    }
}
