package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Nulls;
import org.leaven.formula.Spelling;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Coefficient;
import org.leaven.model.Definition;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.Process;
import org.leaven.model.Species;
import org.leaven.model.check.Place;

/** Checks one organism, and turns its process matrix into formulas of references. */
final class OrganismReading {
    private static final Dimension POWER = Unit.parse("W").dimension();

    /** The definitions with their names resolved. */
    final List<DefinitionSpec> resolved = new ArrayList<>();

    private final Reading reading;
    private final SpeciesTable table;
    private final FormulaScope scope;
    private final String name;
    private final Map<String, Optional<SpeciesSpec>> species = new LinkedHashMap<>();

    private final Map<String, SpeciesContents> contents = new HashMap<>();

    OrganismReading(Reading reading, SpeciesTable table, FormulaScope scope, String name) {
        this.reading = reading;
        this.table = table;
        this.scope = scope;
        this.name = name;
    }

    OrganismSpec read(Organism organism) {
        for (Species one : organism.getSpecies()) {
            scope.claim(one).ifPresent(id -> species.put(id, addSpecies(id, one)));
        }
        for (Parameter parameter : organism.getParameters()) {
            scope.claim(parameter)
                    .ifPresent(id -> reading.addParameter(name, id, parameter).ifPresent(term -> scope.bind(id, term)));
        }
        Map<String, Formula> definitions = new LinkedHashMap<>();
        for (Definition definition : organism.getDefinitions()) {
            scope.claim(definition)
                    .ifPresent(id -> reading.formula(definition, "formula").ifPresent(f -> definitions.put(id, f)));
        }
        definitions.forEach(scope::define);
        CompartmentReading compartments = new CompartmentReading(reading, scope, organism);
        compartments.defineAmounts();
        definitions.keySet().forEach(scope::lookUp);
        species.replaceAll((id, spec) -> spec.map(one -> compartments
                .of(id)
                .map(compartment -> table.place(one, compartment))
                .orElse(one)));
        organism.getDefinitions().forEach(definition -> addSeries(definition, definitions));
        resolved.addAll(compartments.amounts(name));
        organism.getSpecies().forEach(this::readMaximum);
        for (Species one : organism.getSpecies()) {
            reading.text(one, "name")
                    .flatMap(this::own)
                    .ifPresent(spec -> contents.put(spec.id(), table.contents(spec, one, scope)));
        }
        List<ProcessSpec> processes = new ArrayList<>();
        for (Process process : organism.getProcesses()) {
            readProcess(process).ifPresent(processes::add);
        }
        return new OrganismSpec(
                name,
                reading.text(organism, "label").orElse(name),
                Collections.unmodifiableMap(definitions),
                List.copyOf(processes),
                Nulls.of(readOxygenDemand(organism)),
                Nulls.of(checked(organism, "activity", Dimension.NONE, "")),
                reading.file.place(organism));
    }

    private Optional<SpeciesSpec> addSpecies(String id, Species one) {
        Optional<SpeciesSpec> spec = table.add(name, id, one);
        spec.ifPresent(found -> scope.bind(id, found));
        return spec;
    }

    private void addSeries(Definition definition, Map<String, Formula> definitions) {
        String id = reading.text(definition, "name").orElse("");
        Formula typed = definitions.get(id);
        Reading.Term term = typed == null ? null : Nulls.of(scope.lookUp(id));
        if (typed == null || term == null) {
            return;
        }
        Optional<Unit> unit = shownUnit(definition, id, term.dimension());
        resolved.add(new DefinitionSpec(
                name,
                id,
                new Formula(typed.text(), term.expression(), typed.place()),
                term.dimension(),
                Nulls.of(unit),
                reading.text(definition, "label").orElse("")));
    }

    /** The unit that a definition or a process asks to be shown in. */
    private Optional<Unit> shownUnit(EObject part, String id, Dimension dimension) {
        Optional<Unit> unit = reading.text(part, "unit").map(Unit::parse);
        if (unit.filter(one -> !one.dimension().equals(dimension)).isPresent()) {
            reading.report(
                    reading.file.place(part, "unit"),
                    "'" + id + "' has " + dimension.inWords() + ", which cannot be shown in " + unit.get() + ".",
                    "Correct the unit or the formula.");
        }
        return unit;
    }

    private void readMaximum(Species one) {
        reading.text(one, "name")
                .flatMap(this::own)
                .ifPresent(spec -> checked(one, "maximum", spec.unit().dimension(), "")
                        .filter(formula -> isConstant(formula, "maximum"))
                        .ifPresent(formula -> table.limit(spec, formula)));
    }

    private Optional<Formula> readOxygenDemand(Organism organism) {
        Optional<SpeciesSpec> dissolved = species.values().stream()
                .flatMap(Optional::stream)
                .filter(one -> one.chemistry().isOxygen())
                .findFirst();
        if (organism.getOxygenDemand() != null && dissolved.isEmpty() && !species.containsKey("oxygen")) {
            reading.report(
                    reading.file.place(organism, "oxygenDemand"),
                    "The organism has an oxygenDemand but no species 'oxygen'.",
                    "Add the species, or remove the formula.");
        }
        return dissolved.flatMap(oxygen ->
                checked(organism, "oxygenDemand", oxygen.unit().dimension().over(Dimension.TIME), ""));
    }

    private Optional<SpeciesSpec> own(String id) {
        return species.getOrDefault(id, Optional.empty());
    }

    private Optional<ProcessSpec> readProcess(Process process) {
        String id = reading.text(process, "name").orElse("process");
        Optional<Formula> typed = reading.formula(process, "rate");
        Optional<Reading.Term> rate = typed.flatMap(formula -> scope.resolve(formula, "rate of " + id));
        if (rate.isEmpty()) {
            process.getCoefficients().forEach(this::speciesOf);
            return Optional.empty();
        }
        Dimension dimension = rate.get().dimension();
        Map<String, Formula> coefficients = new LinkedHashMap<>();
        Map<String, Coefficient> open = new LinkedHashMap<>();
        Dimension basis = Dimension.VOLUME;
        for (Coefficient coefficient : process.getCoefficients()) {
            SpeciesSpec spec = Nulls.of(speciesOf(coefficient));
            if (spec == null) {
                continue;
            }
            basis = spec.unit().dimension().untagged().equals(Dimension.NONE) ? Dimension.MASS : basis;
            Dimension needed = spec.productionDimension().over(dimension);
            String why = " The rate of '" + id + "' has " + dimension.inWords()
                    + ", and coefficient times rate must give " + (spec.compartment() == null ? "" : "the amount of ")
                    + spec.name() + " per time, " + spec.productionDimension() + ".";
            if (coefficients.containsKey(spec.id()) || open.containsKey(spec.id())) {
                reading.report(
                        reading.file.place(coefficient, "species"),
                        "'" + id + "' has two coefficients for " + spec.name() + ".",
                        "Add them up in one.");
            }
            if (Reading.isOpen(coefficient)) {
                open.put(spec.id(), coefficient);
            } else {
                checked(coefficient, "value", needed, why).ifPresent(formula -> coefficients.put(spec.id(), formula));
            }
        }
        boolean sound =
                coefficients.size() + open.size() == process.getCoefficients().size();
        List<ConservationSpec> balances = sound ? close(id, dimension, coefficients, open) : List.of();
        String perBasis =
                " Heat times rate must be a power per " + (basis.equals(Dimension.MASS) ? "mass." : "volume.");
        return Optional.of(new ProcessSpec(
                name,
                id,
                ProcessSpec.Role.valueOf(
                        reading.text(process, "role").orElse("production").toUpperCase(Locale.ROOT)),
                new Formula(
                        typed.get().text(), rate.get().expression(), typed.get().place()),
                dimension,
                Collections.unmodifiableMap(coefficients),
                Nulls.of(checked(process, "heat", POWER.over(basis).over(dimension), perBasis)),
                balances,
                reading.text(process, "label").orElse(""),
                Nulls.of(shownUnit(process, id, dimension))));
    }

    /** Adds the open coefficients to the others, and returns the balances of the process. */
    private List<ConservationSpec> close(
            String process, Dimension rate, Map<String, Formula> coefficients, Map<String, Coefficient> open) {
        Map<String, SpeciesContents> taking = new LinkedHashMap<>();
        Stream.concat(coefficients.keySet().stream(), open.keySet().stream())
                .forEach(id -> taking.put(id, Objects.requireNonNull(contents.get(id))));
        ProcessClosure closure = new ProcessClosure(taking, this::asInFile);
        coefficients.forEach((id, formula) -> closure.coefficients.put(id, formula.expression()));
        if (open.isEmpty()) {
            // A process of one species is a source or a sink by intent.
            return taking.size() > 1 ? closure.balances() : List.of();
        }
        Place place = reading.file.place(open.values().iterator().next(), "value");
        return reading.attempt(place, "The process '" + process + "' cannot be closed", () -> {
                    closure.fill(List.copyOf(open.keySet()));
                    open.forEach((id, element) ->
                            coefficients.put(id, filled(id, rate, closure.coefficients.get(id), element)));
                    return closure.balances();
                })
                .orElse(List.of());
    }

    private Formula filled(String id, Dimension rate, Expr value, Coefficient element) {
        Unit unit = Unit.si(table.find(id).orElseThrow().productionDimension().over(rate));
        boolean fixed = value.symbols().stream().allMatch(Reference::isSetting);
        String number = fixed ? new Quantity(value.evaluate(this::asInFile), unit).format(6) + " " : "";
        return new Formula(number + "from the balances", value, reading.file.place(element, "value"));
    }

    /** A setting's value in the file. What varies has some value that is neither 0 nor 1, at which little cancels by chance. */
    private double asInFile(Symbol symbol) {
        Setting setting = Reference.isSetting(symbol) ? reading.settings.get(symbol.name()) : null;
        return setting != null ? setting.si() : symbol.equals(Reference.TEMPERATURE) ? 303.15 : 0.7;
    }

    private Optional<SpeciesSpec> speciesOf(Coefficient coefficient) {
        return reading.text(coefficient, "species").flatMap(id -> {
            if (!species.containsKey(id)) {
                reading.report(
                        reading.file.place(coefficient, "species"),
                        "The organism has no species " + Spelling.quote(id) + ".",
                        Spelling.remedy(id, species.keySet()));
            }
            return own(id);
        });
    }

    /** A formula that must have a given dimension, with its names resolved. */
    private Optional<Formula> checked(EObject object, String attribute, Dimension needed, String why) {
        String subject = object instanceof Coefficient c ? "coefficient of " + c.getSpecies() : attribute;
        return reading.formula(object, attribute)
                .flatMap(formula -> scope.resolve(formula, subject).flatMap(term -> {
                    if (!term.dimension().equals(needed)
                            && !formula.expression().equals(Constant.ZERO)) {
                        reading.report(
                                formula.place(),
                                subject + ": " + Spelling.quote(formula.text()) + " has the wrong dimension: "
                                        + term.dimension().inWords() + " in place of " + needed.inWords() + "." + why,
                                term.dimension().untagged().equals(needed.untagged())
                                        ? "The two count or weigh different things. Put the factor between them into the formula, in "
                                                + needed.over(term.dimension()) + "."
                                        : "Check the formulas and the units of the parameters in them.");
                        return Optional.empty();
                    }
                    return Optional.of(new Formula(formula.text(), term.expression(), formula.place()));
                }));
    }

    private boolean isConstant(Formula formula, String subject) {
        boolean constant = formula.expression().symbols().stream().allMatch(Reference::isSetting);
        if (!constant) {
            reading.report(formula.place(), "The " + subject + " must not vary.", "Use parameters and numbers only.");
        }
        return constant;
    }
}
