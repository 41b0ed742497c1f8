package org.leaven.sbml.design;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.leaven.formula.InputException;
import org.leaven.model.snapshot.SpeciesSpec;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.LocalParameter;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;

/** Makes a process of each reaction and rate rule, and gives formulas the values of the model's ids. */
final class Processes implements MathTranslation.Names {
    final Variables variables;

    /** The reactions that have no kinetic law. */
    final List<String> withoutLaw = new ArrayList<>();

    private final ModelSurvey survey;
    private final ModelUnits units;
    private final Identifiers names;
    private final DesignParts design;
    private final Formulas formulas;
    private final TermAlgebra algebra;

    /** The reactions that a formula reads, and so are definitions too. */
    private final Set<String> read = new HashSet<>();

    private final Map<String, Term> laws = new LinkedHashMap<>();
    private final Map<String, Map<String, Term>> coefficients = new HashMap<>();
    private final Map<String, Term> ruleRates = new LinkedHashMap<>();
    private final Map<String, Term> ratesOfChange = new HashMap<>();

    /** The definitions of the rates of change that formulas read, which wait until all reactions are known. */
    private final Deque<Runnable> pending = new ArrayDeque<>();

    Processes(ModelSurvey survey, ModelUnits units, Identifiers names, DesignParts design, Formulas formulas) {
        this.survey = survey;
        this.units = units;
        this.names = names;
        this.design = design;
        this.formulas = formulas;
        algebra = formulas.algebra;
        variables = new Variables(survey, units, names, design, formulas, this);
    }

    @Override
    public Term value(String id) {
        if (survey.parts.get(id) instanceof Reaction reaction) {
            read.add(id);
            return rate(reaction);
        }
        Term value = variables.get(id).value();
        if (variables.withoutValue.contains(id) && survey.parts.get(id) instanceof Parameter) {
            throw new InputException("It reads '" + id + "', which has no value.", "Give it one.");
        }
        return value;
    }

    @Override
    public Term rateOf(String id) {
        if (survey.assignments.containsKey(id) || survey.parts.get(id) instanceof Reaction) {
            throw new InputException(
                    "It needs the rate of change of '" + id
                            + "', which follows from a formula. SBML's rateOf does not allow that.",
                    "Write that rate out.");
        }
        Term known = ratesOfChange.get(id);
        if (known == null) {
            Term value = value(id);
            Term rate = Term.name(
                    names.fresh(SpeciesSpec.settingId("rateOf", names.of(id))),
                    value.unit().over(units.time),
                    units.hasTime ? value.basis() : Term.Basis.PARTIAL);
            pending.add(() -> formulas.about(
                    Objects.requireNonNull(survey.parts.get(id)),
                    "the rate of change of '" + id + "'",
                    () -> design.addDefinition(
                            rate.text(), algebra.relabelled(rateOfChange(id), rate.unit()), rate.unit(), null)));
            ratesOfChange.put(id, rate);
            return rate;
        }
        return known;
    }

    /** For a concentration, dc/dt = (dn/dt - c dV/dt) / V. */
    private Term rateOfChange(String id) {
        if (ruleRates.get(id) instanceof Term rule) {
            return rule;
        }
        if (!(survey.parts.get(id) instanceof Species species)) {
            return Term.ZERO;
        }
        Variable variable = variables.get(id);
        List<Term> terms = new ArrayList<>();
        for (String reaction : laws.keySet()) {
            if (Objects.requireNonNull(coefficients.get(reaction)).get(variable.species())
                    instanceof Term coefficient) {
                terms.add(algebra.times(coefficient, value(reaction)));
            }
        }
        if (variable.isBalanced()) {
            return algebra.sum(terms);
        } else if (survey.varies(species.getCompartment())) {
            terms.add(algebra.negated(algebra.times(variable.value(), rateOf(species.getCompartment()))));
        }
        return algebra.over(algebra.sum(terms), value(species.getCompartment()));
    }

    /** Its name, with the unit of the model's extent or, if there is none, with that of what it changes. */
    private Term rate(Reaction reaction) {
        Optional<UnitProduct> extent = units.extent()
                .or(() -> ModelSurvey.participants(reaction)
                        .findFirst()
                        .map(participant ->
                                (Species) Objects.requireNonNull(survey.parts.get(participant.getSpecies())))
                        .flatMap(species -> units.of(species, (Compartment)
                                Objects.requireNonNull(survey.parts.get(species.getCompartment())))));
        return Term.name(
                names.of(reaction.getId()),
                extent.orElse(UnitProduct.NONE).over(units.time),
                Term.Basis.of(extent.isPresent() && units.hasTime));
    }

    /** Translates all reactions and rules. */
    void read() {
        variables.addAll();
        for (Reaction reaction : survey.model.getListOfReactions()) {
            String what = "the reaction '" + reaction.getId() + "'";
            laws.put(
                    reaction.getId(),
                    formulas.about(reaction, what, () -> formulas.like(rate(reaction), law(reaction))));
            coefficients.put(reaction.getId(), formulas.about(reaction, what, () -> coefficients(reaction)));
        }
        for (String id : survey.parts.keySet()) {
            if (survey.rates.get(id) instanceof MathContainer rule) {
                ruleRates.put(
                        id,
                        formulas.about(
                                rule,
                                "the rateRule for '" + id + "'",
                                () -> formulas.asRateOf(value(id), formulas.of(rule, this))));
            }
        }
    }

    private Term law(Reaction reaction) {
        if (!reaction.isSetKineticLaw() || !reaction.getKineticLaw().isSetMath()) {
            withoutLaw.add(reaction.getId());
            return Term.ZERO;
        }
        Map<String, Term> locals = new HashMap<>();
        reaction.getKineticLaw()
                .getListOfLocalParameters()
                .forEach(local -> locals.put(local.getId(), local(reaction, local)));
        return formulas.of(reaction.getKineticLaw(), new MathTranslation.Names() {
            @Override
            public Term value(String id) {
                return locals.get(id) instanceof Term local ? local : Processes.this.value(id);
            }

            @Override
            public Term rateOf(String id) {
                return locals.containsKey(id) ? Term.ZERO : Processes.this.rateOf(id);
            }
        });
    }

    private Term local(Reaction reaction, LocalParameter local) {
        if (!local.isSetValue()) {
            throw new InputException("Its parameter '" + local.getId() + "' has no value.", "Give it one.");
        } else if (!Double.isFinite(local.getValue())) {
            return Term.of(local.getValue());
        }
        String name = names.fresh(reaction.getId() + "_" + local.getId());
        Term value = variables.named(name, name, units.assumed(name).or(() -> units.named(local.getUnits())));
        design.addParameter(name, local.getValue(), value.unit(), NotesText.label(local))
                .setNote(NotesText.notes(local));
        return value;
    }

    /** By the design's species. */
    private Map<String, Term> coefficients(Reaction reaction) {
        Map<String, List<Term>> bySpecies = new LinkedHashMap<>();
        reaction.getListOfReactants()
                .forEach(one -> bySpecies
                        .computeIfAbsent(one.getSpecies(), any -> new ArrayList<>())
                        .add(algebra.negated(stoichiometry(one))));
        reaction.getListOfProducts()
                .forEach(one -> bySpecies
                        .computeIfAbsent(one.getSpecies(), any -> new ArrayList<>())
                        .add(stoichiometry(one)));
        Map<String, Term> all = new LinkedHashMap<>();
        Term rate = rate(reaction);
        bySpecies.forEach((id, terms) -> {
            Species species = (Species) Objects.requireNonNull(survey.parts.get(id));
            boolean numbers = terms.stream().noneMatch(term -> Double.isNaN(term.number()));
            Term net = numbers
                    ? Term.of(terms.stream()
                            .map(term -> BigDecimal.valueOf(term.number()))
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .doubleValue())
                    : algebra.sum(terms);
            if (species.getBoundaryCondition() || net.number() == 0) {
                return;
            } else if (species.getConstant() || survey.assignments.containsKey(id) || survey.rates.containsKey(id)) {
                throw new InputException(
                        "It changes '" + id + "', which " + (species.getConstant() ? "is constant." : "a rule sets."),
                        "Mark the species as a boundary condition.");
            }
            String factor = species.isSetConversionFactor()
                    ? species.getConversionFactor()
                    : survey.model.isSetConversionFactor() ? survey.model.getConversionFactor() : "";
            Term balanced = variables.get(id).balanced();
            Term converted = algebra.times(net.on(rate.basis()), factor.isEmpty() ? Term.ONE : value(factor));
            all.put(
                    variables.get(id).species(),
                    algebra.in(converted, balanced.unit().over(units.time).over(rate.unit()), balanced.basis()));
        });
        return all;
    }

    @SuppressWarnings("deprecation")
    private Term stoichiometry(SpeciesReference participant) {
        if (participant.isSetId()) {
            return value(participant.getId());
        } else if (participant.isSetStoichiometryMath()
                && participant.getStoichiometryMath().isSetMath()) {
            return algebra.plain(formulas.of(participant.getStoichiometryMath(), this));
        } else if (Double.isNaN(participant.getStoichiometry())) {
            variables.withoutValue.add("the stoichiometry of " + participant.getSpecies());
            return Term.ONE;
        }
        return Term.of(participant.getStoichiometry());
    }

    /** Adds the processes, once all other formulas have shown which rates they read. */
    void addAll() {
        while (!pending.isEmpty()) {
            pending.poll().run();
        }
        laws.forEach((id, law) -> {
            Reaction reaction = (Reaction) Objects.requireNonNull(survey.parts.get(id));
            Term rate = rate(reaction);
            if (read.contains(id)) {
                design.addDefinition(rate.text(), law, rate.unit(), NotesText.label(reaction));
            }
            design.addProcess(
                    rate.text(),
                    formulas.perTimeOfDesign(read.contains(id) ? rate : law).text(),
                    rate.unit(),
                    NotesText.label(reaction),
                    Objects.requireNonNull(coefficients.get(id)));
        });
        ruleRates.forEach((id, rate) -> design.addProcess(
                names.fresh(names.of(id) + "_rate"),
                formulas.perTimeOfDesign(rate).text(),
                variables.get(id).value().unit().over(units.time),
                "change of " + id,
                coefficientsOfRule(id)));
    }

    /** Where rules give a concentration c and its compartment's size V, the amount follows d(V c)/dt = V dc/dt + c dV/dt. */
    private Map<String, Term> coefficientsOfRule(String id) {
        Map<String, Term> all = new LinkedHashMap<>();
        Variable variable = variables.get(id);
        all.put(
                variable.species(),
                survey.parts.get(id) instanceof Species species && !variable.isBalanced()
                        ? value(species.getCompartment())
                        : Term.ONE);
        if (survey.parts.get(id) instanceof Compartment) {
            survey.model.getListOfSpecies().stream()
                    .filter(one -> one.getCompartment().equals(id) && ruleRates.containsKey(one.getId()))
                    .map(one -> variables.get(one.getId()))
                    .filter(one -> !one.isBalanced())
                    .forEach(one -> all.put(one.species(), one.value()));
        }
        return all;
    }
}
