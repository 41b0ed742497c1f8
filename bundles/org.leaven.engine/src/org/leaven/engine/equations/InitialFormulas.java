package org.leaven.engine.equations;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.SpeciesSpec;

/** Works out the initial values that are given as formulas. A species in one stands for its own initial value. */
final class InitialFormulas {
    private final EquationBuilder builder;
    private final Set<String> resolving = new HashSet<>();

    InitialFormulas(EquationBuilder builder) {
        this.builder = builder;
    }

    Value value(Setting setting, Formula formula) {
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
                    "Let it give a concentration of zero or more.");
        }
        return Value.of(value.dimension(), number);
    }

    private Value atStart(String name) {
        Optional<SpeciesSpec> species = builder.design.findSpecies(name);
        if (species.isPresent()) {
            return builder.kinetics
                    .bulk(species.get())
                    .or(() -> builder.kinetics.initial(species.get()))
                    .orElseThrow(() -> new InputException(
                            "'" + name + "' has no initial value for this formula to read.", "Give it one."));
        } else if (!builder.names.isKnownEarly(name)) {
            throw new InputException(
                    "An initial value cannot read " + Spelling.quote(name) + ".",
                    "Use parameters that have a value, and species.");
        }
        return builder.names.early(name, "");
    }
}
