package org.leaven.sbml.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.leaven.engine.listing.EquationListing;
import org.leaven.engine.listing.ListedEvent;
import org.leaven.engine.listing.ListedVariable;
import org.leaven.engine.listing.ListedVariable.Kind;
import org.leaven.engine.listing.Literal;
import org.leaven.engine.listing.Reaction;
import org.leaven.engine.listing.Term;
import org.leaven.formula.units.Dimension;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.SpeciesReference;

/** Fills an SBML model from a listing. */
final class SbmlModelWriter {
    private final EquationListing listing;
    private final Model model;
    private final TermUnits units;
    private final UnitDefinitions definitions;
    private final Identifiers identifiers = new Identifiers(List.of("time"));
    private final Map<Term, String> ids = new HashMap<>();
    private final MathWriter math;

    /** The unit in which all reactions proceed, since a model has only one. */
    private final SbmlUnit extent;

    /** By the id of a species' unit, that of the factor from the extent to it. */
    private final Map<String, String> conversions = new HashMap<>();

    SbmlModelWriter(EquationListing listing, Model model) {
        this.listing = listing;
        this.model = model;
        units = new TermUnits(listing);
        definitions = new UnitDefinitions(model);
        math = new MathWriter(units, definitions, ids);
        extent = listing.variables.stream()
                .filter(one -> one.compartment().isPresent())
                .findFirst()
                .map(units::substance)
                .orElse(SbmlUnit.NONE);
    }

    /** Returns a sentence about each series whose id is not as people expect. */
    List<String> write(String name) {
        model.setTimeUnits(definitions.id(units.time));
        model.setExtentUnits(definitions.id(extent));
        List<String> notes = claimIds();
        List<Reaction> reactions =
                listing.reactions.stream().map(this::inExtent).toList();
        Set<Term> shared = SharedTerms.of(formulas(reactions), units);
        for (ListedVariable variable : listing.variables) {
            variable.formula()
                    .filter(formula -> variable.kind() == Kind.COMPUTED && shared.remove(formula))
                    .ifPresent(formula -> {
                        ids.put(formula, Objects.requireNonNull(ids.get(variable)));
                        units.give(formula, units.of(variable));
                    });
        }
        int number = 0;
        for (Term term : shared) {
            ids.put(term, identifiers.claim("term " + ++number));
        }
        listing.variables.stream()
                .sorted(Comparator.comparing(ListedVariable::kind))
                .forEach(this::declare);
        listing.variables.forEach(this::addFormulas);
        for (Term term : shared) {
            org.sbml.jsbml.Parameter parameter = model.createParameter(ids.get(term));
            parameter.setConstant(false);
            parameter.setUnits(definitions.id(units.of(term)));
            assign(parameter.getId(), math.inFull(term, units.of(term)));
        }
        Set<String> taken = new HashSet<>(ids.values());
        reactions.forEach(reaction -> add(
                reaction,
                reaction.name() + (taken.contains(Identifiers.spelling(reaction.name())) ? " reaction" : "")));
        listing.events.forEach(this::add);
        model.setId(identifiers.claim(name.isBlank() ? "model" : name));
        return notes;
    }

    /** The series choose first, and then the parameters. */
    private List<String> claimIds() {
        List<String> notes = new ArrayList<>();
        for (ListedVariable series : listing.series) {
            boolean free = identifiers.isFree(series.name());
            ids.put(series, identifiers.claim(series.name()));
            if (!free) {
                notes.add("The series " + series.name() + " has the id " + ids.get(series)
                        + ", since another has its own.");
            }
        }
        listing.variables.stream()
                .sorted(Comparator.comparing(one -> one.kind() != Kind.PARAMETER))
                .forEach(variable -> ids.computeIfAbsent(variable, any -> identifiers.claim(variable.name())));
        return notes;
    }

    /**
     * A reaction whose rate has the number that it has in the unit of its leading species, and whose coefficients are the
     * pure numbers that go with that. So a coefficient of 1 in the design stays 1.
     */
    private Reaction inExtent(Reaction reaction) {
        Map<ListedVariable, Term> given = reaction.coefficients();
        double scale = units.substance(Collections.min(
                        given.keySet(),
                        Comparator.comparing(species ->
                                !(given.get(species) instanceof Literal number && Math.abs(number.start()) == 1))))
                .scale();
        Map<ListedVariable, Term> coefficients = new LinkedHashMap<>();
        given.forEach((species, coefficient) -> coefficients.put(
                species,
                listing.terms.times(Literal.of(scale / units.substance(species).scale()), coefficient)));
        return new Reaction(
                reaction.name(),
                reaction.label(),
                listing.terms.times(Literal.of(extent.scale() / scale), reaction.rate()),
                coefficients,
                reaction.reversible());
    }

    private Term magnitude(Term coefficient) {
        return coefficient.start() < 0 ? listing.terms.negated(coefficient) : coefficient;
    }

    private List<Term> formulas(List<Reaction> reactions) {
        List<Term> all = new ArrayList<>();
        for (ListedVariable variable : listing.variables) {
            variable.formula().ifPresent(all::add);
            variable.initialFormula().ifPresent(all::add);
        }
        for (Reaction reaction : reactions) {
            all.add(reaction.rate());
            reaction.coefficients().values().forEach(coefficient -> all.add(magnitude(coefficient)));
        }
        listing.events.forEach(event -> all.addAll(event.terms()));
        return all;
    }

    private void declare(ListedVariable variable) {
        SbmlUnit unit = units.of(variable);
        org.sbml.jsbml.Symbol symbol = variable.compartment().isPresent()
                ? species(variable)
                : variable.isCompartment() ? compartment(variable) : model.createParameter(ids.get(variable));
        if (variable.compartment().isEmpty()) {
            symbol.setUnits(definitions.id(unit));
            if (variable.kind() != Kind.COMPUTED) {
                symbol.setValue(unit.number(variable.start()));
            }
        }
        symbol.setConstant(variable.kind() == Kind.PARAMETER);
        if (!variable.label().isEmpty()) {
            symbol.setName(variable.label());
        }
        Remarks.note(symbol, variable.origin());
    }

    private org.sbml.jsbml.Symbol compartment(ListedVariable size) {
        org.sbml.jsbml.Compartment compartment = model.createCompartment(ids.get(size));
        double dimensions = size.dimension().exponent(Dimension.LENGTH);
        compartment.setSpatialDimensions(dimensions > 0 ? dimensions : 3);
        return compartment;
    }

    private org.sbml.jsbml.Symbol species(ListedVariable variable) {
        org.sbml.jsbml.Species species = model.createSpecies(ids.get(variable));
        SbmlUnit substance = units.substance(variable);
        species.setCompartment(ids.get(variable.compartment().orElseThrow()));
        species.setSubstanceUnits(definitions.id(substance));
        species.setBoundaryCondition(false);
        species.setHasOnlySubstanceUnits(variable.kind() == Kind.AMOUNT);
        if (variable.kind() == Kind.AMOUNT) {
            species.setInitialAmount(substance.number(variable.start()));
        } else {
            species.setInitialConcentration(units.of(variable).number(variable.start()));
        }
        if (!substance.isSame(extent)) {
            species.setConversionFactor(
                    conversions.computeIfAbsent(species.getSubstanceUnits(), id -> conversion(id, substance)));
        }
        return species;
    }

    /** It is 1, so a simulator that passes it over gets the same numbers. */
    private String conversion(String unitId, SbmlUnit substance) {
        org.sbml.jsbml.Parameter factor = model.createParameter(identifiers.claim("extent to " + unitId));
        factor.setName("Unit of a species over that of the reactions");
        factor.setValue(1);
        factor.setConstant(true);
        factor.setUnits(definitions.id(substance.over(extent)));
        return factor.getId();
    }

    private void addFormulas(ListedVariable variable) {
        String id = Objects.requireNonNull(ids.get(variable));
        SbmlUnit unit = units.of(variable);
        variable.initialFormula().ifPresent(formula -> assignInitially(id, math.of(formula, unit)));
        if (variable.kind() == Kind.COMPUTED) {
            Term formula = variable.formula().orElseThrow();
            assign(id, id.equals(ids.get(formula)) ? math.inFull(formula, unit) : math.of(formula, unit));
        } else if (variable.formula().filter(rate -> !rate.equals(Literal.ZERO)).isPresent()) {
            org.sbml.jsbml.RateRule rule = model.createRateRule();
            rule.setVariable(id);
            rule.setMath(math.of(variable.formula().orElseThrow(), unit.over(units.time)));
        }
    }

    private void assign(String id, ASTNode formula) {
        org.sbml.jsbml.AssignmentRule rule = model.createAssignmentRule();
        rule.setVariable(id);
        rule.setMath(formula);
    }

    private void assignInitially(String id, ASTNode formula) {
        org.sbml.jsbml.InitialAssignment assignment = model.createInitialAssignment();
        assignment.setVariable(id);
        assignment.setMath(formula);
    }

    private void add(Reaction listed, String name) {
        org.sbml.jsbml.Reaction reaction = model.createReaction(identifiers.claim(name));
        reaction.setName(listed.label());
        reaction.setReversible(listed.reversible());
        listed.coefficients().forEach((species, coefficient) -> {
            SpeciesReference reference = coefficient.start() < 0 ? reaction.createReactant() : reaction.createProduct();
            reference.setSpecies(ids.get(species));
            reference.setConstant(true);
            reference.setStoichiometry(SbmlUnit.rounded(Math.abs(coefficient.start())));
            if (!(coefficient instanceof Literal)) {
                reference.setId(identifiers.claim(reaction.getId() + " " + species.name()));
                assignInitially(reference.getId(), math.of(magnitude(coefficient), SbmlUnit.NONE));
            }
        });
        for (ListedVariable species : EquationListing.speciesIn(listed.rate())) {
            if (!listed.coefficients().containsKey(species)) {
                reaction.createModifier().setSpecies(ids.get(species));
            }
        }
        reaction.createKineticLaw().setMath(math.of(listed.rate(), extent.over(units.time)));
    }

    private void add(ListedEvent listed) {
        org.sbml.jsbml.Event event = model.createEvent(identifiers.claim(listed.name()));
        event.setName(listed.name());
        event.setUseValuesFromTriggerTime(listed.valuesFromTrigger());
        event.createTrigger(!listed.atStart(), listed.persistent(), math.condition(listed.condition()));
        if (listed.priority() instanceof Term priority) {
            event.createPriority(math.of(priority, SbmlUnit.NONE));
        }
        if (listed.delay() instanceof Term delay) {
            event.createDelay(math.of(delay, units.time));
        }
        listed.changes()
                .forEach((variable, value) ->
                        event.createEventAssignment(ids.get(variable), math.of(value, units.of(variable))));
        if (listed.stops()) {
            Remarks.annotate(event, "stop", Map.of());
        }
    }
}
