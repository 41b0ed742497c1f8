package org.leaven.engine.equations;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.FormulaParser;
import org.leaven.model.snapshot.CompartmentSpec;
import org.leaven.model.snapshot.DefinitionSpec;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.OrganismSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * The reactor without a vessel: the processes are all that happens. A species in a compartment of the size V follows
 * d(V c)/dt = sum of coefficient * rate, and any other one dc/dt = that sum.
 */
public final class ReactionNetwork implements ReactorSolver {
    @Override
    public void build(Equations equations) {
        EquationBuilder builder = (EquationBuilder) equations;
        NetworkStates states = new NetworkStates(builder);
        for (SpeciesSpec species : builder.design.species()) {
            builder.declared.concentration(species.id(), species.label(), species, states.of(species));
        }
        LocalRates rates =
                LocalRates.at(builder, species -> states.of(species).value(), builder.inputs.value("temperature"));
        // One term for each coefficient keeps the formulas short, however many processes change a species.
        rates.forEachProduction((species, production) -> states.of(species).supply(production));
        rates.report(Value.ONE);
        switch (builder.inputs.choice("units")) {
            case "incomplete" ->
                builder.declared.warn(
                        "Some of the model's values have no unit that Leaven knows, so its units are not checked in full.");
            case "inconsistent" ->
                builder.declared.warn(
                        "The model's own units do not fit together. Its numbers are used as written; a factor such as 1 [L/g] marks each place.");
            default -> {}
        }
    }

    /** The definitions that are there to be seen: concentrations, and whatever no other formula reads. */
    static List<String> results(Snapshot design) {
        Set<String> read = new HashSet<>();
        Consumer<Formula> note = formula -> FormulaParser.names(formula.text()).forEach(name -> read.add(name.group()));
        design.events().forEach(event -> event.formulas().forEach(note));
        design.operation().initials().values().forEach(note);
        for (OrganismSpec organism : design.organisms()) {
            organism.definitions().values().forEach(note);
            organism.processes().forEach(process -> {
                note.accept(process.rate());
                process.coefficients().values().forEach(note);
            });
        }
        Set<String> all =
                design.series().definitions().stream().map(DefinitionSpec::name).collect(Collectors.toSet());
        return design.organisms().stream()
                .flatMap(organism -> organism.definitions().keySet().stream())
                .filter(name -> !read.contains(name) || all.contains(name + CompartmentSpec.AMOUNT))
                .toList();
    }
}
