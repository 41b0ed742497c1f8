package org.leaven.engine.equations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Value;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.CompartmentSpec;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.SpeciesSpec;

/** The states of a {@link ReactionNetwork}. The size of a compartment may read species, so each is made when it is first needed. */
final class NetworkStates {
    private final EquationBuilder builder;
    private final Map<String, Field> fields = new HashMap<>();
    private final Map<String, Value> sizes = new HashMap<>();
    private final Set<String> resolving = new HashSet<>();

    NetworkStates(EquationBuilder builder) {
        this.builder = builder;
    }

    Field of(SpeciesSpec species) {
        Field known = fields.get(species.id());
        if (known == null) {
            Value size = species.compartment() instanceof CompartmentSpec compartment
                    ? size(species.organism(), compartment)
                    : Value.ONE;
            known = builder.kinetics
                    .bulk(species)
                    .map(held -> builder.held(species, size, held))
                    .orElseGet(() -> state(species, size));
            fields.put(species.id(), known);
        }
        return known;
    }

    private Field state(SpeciesSpec species, Value size) {
        Value initial =
                builder.kinetics.initial(species).orElse(Value.of(species.unit().dimension(), 0));
        double own = Math.abs(builder.initially(initial)[0]);
        FieldCells cells =
                builder.cells(null, species.id(), size, initial, own > 0 ? own : builder.kinetics.typical(species));
        builder.addSpeciesStates(species, cells, true);
        return cells;
    }

    private Value size(String organism, CompartmentSpec compartment) {
        Formula formula = compartment.size();
        String key = organism + "." + formula.text();
        Value known = sizes.get(key);
        if (known == null) {
            if (!resolving.add(key)) {
                throw new ProblemException(
                        formula.place(),
                        "The size of '" + formula.text() + "' follows from what is in it.",
                        "Make the amounts that it reads species without a compartment, and their concentrations definitions.");
            }
            known = new ReactionSite(builder, species -> of(species).value(), builder.inputs.value("temperature"))
                    .bind(formula, compartment.unit().dimension());
            if (Math.abs(builder.initialSign(known)) != 1) {
                throw new ProblemException(
                        formula.place(),
                        "The compartment '" + formula.text()
                                + "' has no size at the start, so nothing in it has a concentration.",
                        "Give it a finite size that is not 0.");
            }
            sizes.put(key, known);
        }
        return known;
    }
}
