package org.leaven.engine.equations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.DefinitionSpec;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.SpeciesSpec;

/** Works out the initial values that are given as formulas. A species in one stands for its own initial value. */
final class InitialFormulas {
    private final EquationBuilder builder;
    private final Set<String> resolving = new HashSet<>();
    private final Map<String, Value> known = new HashMap<>();

    InitialFormulas(EquationBuilder builder) {
        this.builder = builder;
    }

    Value value(Setting setting, Formula formula) {
        Value value = known.get(setting.key());
        if (value == null) {
            value = workOut(setting, formula);
            known.put(setting.key(), value);
        }
        return value;
    }

    private Value workOut(Setting setting, Formula formula) {
        if (!resolving.add(setting.key())) {
            throw new ProblemException(
                    formula.place(), "'" + setting.id() + "' depends on itself.", "Break the circle.");
        }
        Value value = builder.names.bind(formula, setting.measure().unit().dimension(), this::atStart);
        resolving.remove(setting.key());
        double number = builder.initially(value)[0];
        if (!Double.isFinite(number) || !setting.measure().range().contains(number)) {
            throw new ProblemException(
                    formula.place(),
                    "The formula gives '" + setting.id() + "' the value " + new Quantity(number, setting.unit()) + ".",
                    Double.isFinite(number)
                            ? "Let it give a concentration of zero or more."
                            : "Let it give a finite number.");
        }
        return Values.startOf(value, number);
    }

    private Value atStart(String name) {
        Optional<SpeciesSpec> species = builder.design.findSpecies(name);
        if (species.isPresent()) {
            return atStart(species.get());
        } else if (builder.names.isKnownEarly(name)) {
            return builder.names.early(name, "");
        }
        List<DefinitionSpec> named = builder.design.series().definitions().stream()
                .filter(one -> one.name().equals(name))
                .toList();
        if (named.size() != 1
                || named.getFirst().formula().expression().symbols().stream()
                        .anyMatch(symbol -> ((Reference) symbol).kind() == Reference.Kind.LIQUID)) {
            throw new InputException(
                    "An initial value cannot read " + Spelling.quote(name) + ".",
                    "Use parameters that have a value, species, and definitions of those.");
        }
        return new ReactionSite(builder, this::atStart, builder.inputs.value("temperature"))
                .bind(named.getFirst().formula(), named.getFirst().dimension());
    }

    private Value atStart(SpeciesSpec species) {
        return builder.kinetics
                .bulk(species)
                .or(() -> builder.kinetics.initial(species))
                .orElseThrow(() -> new InputException(
                        "'" + species.id() + "' has no initial value for this formula to read.", "Give it one."));
    }
}
