package org.leaven.sbml.design;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.Concentration;
import org.leaven.model.snapshot.CompartmentSpec;
import org.leaven.model.snapshot.SpeciesSpec;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.NamedSBase;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;

/**
 * Makes a parameter, a definition or a species of each compartment, parameter, stoichiometry and species of a model. A species
 * is whatever has a state, so also a parameter with a rate rule.
 */
final class Variables {
    /** The ids for which the model gives no unit, and no value. */
    final Set<String> withoutUnit = new LinkedHashSet<>();

    final Set<String> withoutValue = new LinkedHashSet<>();

    private final ModelSurvey survey;
    private final ModelUnits units;
    private final Identifiers names;
    private final DesignParts design;
    private final Formulas formulas;
    private final TermAlgebra algebra;
    private final MathTranslation.Names scope;
    private final Map<String, Variable> variables = new HashMap<>();
    private final Map<String, Set<String>> sourcesOfSizes = new HashMap<>();

    /** The formulas that wait until every id is known, since they may read what they belong to. */
    private final Deque<Runnable> pending = new ArrayDeque<>();

    /** @param scope of the model's formulas */
    Variables(
            ModelSurvey survey,
            ModelUnits units,
            Identifiers names,
            DesignParts design,
            Formulas formulas,
            MathTranslation.Names scope) {
        this.survey = survey;
        this.units = units;
        this.names = names;
        this.design = design;
        this.formulas = formulas;
        this.scope = scope;
        algebra = formulas.algebra;
    }

    void addAll() {
        survey.parts.forEach((id, part) -> {
            if (!(part instanceof Reaction)) {
                get(id);
            }
        });
        while (!pending.isEmpty()) {
            pending.poll().run();
        }
    }

    Variable get(String id) {
        Variable known = variables.get(id);
        if (known == null) {
            known = switch (survey.parts.get(id)) {
                case Species species -> ofSpecies(species);
                case Compartment compartment ->
                    ofValue(
                            compartment,
                            units.of(compartment),
                            compartment.isSetSize() ? compartment.getSize() : Double.NaN);
                case Parameter parameter ->
                    ofValue(parameter, units.of(parameter), parameter.isSetValue() ? parameter.getValue() : Double.NaN);
                case SpeciesReference one -> ofValue(one, Optional.of(UnitProduct.NONE), one.getStoichiometry());
                case null, default ->
                    throw new InputException(
                            "It reads " + Spelling.quote(id) + ", which the model does not have.",
                            Spelling.remedy(id, survey.parts.keySet()));
            };
            variables.put(id, known);
        }
        return known;
    }

    /** A name with a unit. One that has none is noted. */
    Term named(String id, String name, Optional<UnitProduct> unit) {
        if (unit.isEmpty()) {
            withoutUnit.add(id);
        }
        return Term.name(name, unit.orElse(UnitProduct.NONE), Term.Basis.of(unit.isPresent()));
    }

    private Variable ofValue(NamedSBase part, Optional<UnitProduct> unit, double given) {
        String id = part.getId();
        String name = names.of(id);
        MathContainer rule = (survey.assignments.containsKey(id) || !survey.isConstant(id)
                        ? survey.assignments
                        : survey.initials)
                .get(id);
        if (rule != null && unit.isEmpty() && part instanceof Parameter) {
            return ofRuleWithoutUnit(part, rule);
        }
        Term value = named(id, name, unit);
        if (rule != null) {
            pending.add(
                    () -> design.addDefinition(name, assigned(rule, id, value), value.unit(), NotesText.label(part)));
            return new Variable(value, "", Term.ONE, value);
        }
        double number = survey.initials.containsKey(id) || !Double.isNaN(given) ? given : fallback(part);
        if (survey.rates.containsKey(id) || survey.initials.containsKey(id)) {
            Term state = names.claimInitialValue(name)
                    ? value
                    : Term.name(names.freshSpecies(name + "_state"), value.unit(), value.basis());
            if (state != value) {
                design.addDefinition(name, state, value.unit(), NotesText.label(part));
            }
            design.addSpecies(state.text(), value.unit(), NotesText.label(part));
            start(id, state, value, number, UnaryOperator.identity());
            return Variable.plain(state);
        } else if (Double.isFinite(number)) {
            design.addParameter(name, number, value.unit(), NotesText.label(part))
                    .setNote(NotesText.notes(part));
        } else if (survey.eventTargets.contains(id)) {
            throw survey.refusal(
                    part, "An event changes '" + id + "', which has no finite value before that.", "Give it one.");
        } else {
            design.addDefinition(name, formulas.like(value, Term.of(number)), value.unit(), NotesText.label(part));
        }
        return Variable.plain(value);
    }

    /** It has the unit of its formula, if that is known. */
    private Variable ofRuleWithoutUnit(NamedSBase part, MathContainer rule) {
        String id = part.getId();
        Term formula = formulas.about(
                rule, "the " + rule.getElementName() + " for '" + id + "'", () -> formulas.of(rule, scope));
        Term value = named(
                id, names.of(id), Optional.of(formula.unit()).filter(any -> formula.basis() == Term.Basis.DECLARED));
        design.addDefinition(value.text(), formulas.like(value, formula), value.unit(), NotesText.label(part));
        return new Variable(value, "", Term.ONE, value);
    }

    /** A parameter has no value to fall back on, unless its file says NaN. */
    private double fallback(NamedSBase part) {
        if (!(part instanceof Parameter parameter && parameter.isSetValue())) {
            withoutValue.add(part.getId());
        }
        return part instanceof Parameter ? Double.NaN : part instanceof Species ? 0 : 1;
    }

    private Term assigned(MathContainer rule, String id, Term value) {
        return formulas.about(
                rule,
                "the " + rule.getElementName() + " for '" + id + "'",
                () -> formulas.like(value, formulas.of(rule, scope)));
    }

    /**
     * Gives a state its initial value: by the id's initial assignment, or else a number.
     *
     * @param asState turns the id's value into the state's
     */
    private void start(String id, Term state, Term value, double number, UnaryOperator<Term> asState) {
        Concentration start = design.addStart(state.text());
        if (survey.initials.get(id) instanceof MathContainer formula) {
            pending.add(() -> start.setInitialFormula(
                    asState.apply(assigned(formula, id, value)).text()));
        } else if (Double.isFinite(number)) {
            start.setInitial(state.unit().quantity(number));
        } else {
            throw survey.refusal(
                    Objects.requireNonNull(survey.parts.get(id)),
                    "'" + id + "' has no finite value to start from.",
                    "Give it one.");
        }
    }

    /**
     * Mostly a species is one of the design's, in its compartment. Otherwise it is a definition, and its state has another name: if
     * the size of its compartment follows from its amount, or from a formula while a rate rule gives its concentration.
     */
    private Variable ofSpecies(Species species) {
        String id = species.getId();
        String name = names.of(id);
        Compartment compartment = (Compartment) Objects.requireNonNull(survey.parts.get(species.getCompartment()));
        boolean sizesItself = sourcesOfSizes
                .computeIfAbsent(compartment.getId(), survey::sources)
                .contains(id);
        boolean isAmount = species.getHasOnlySubstanceUnits()
                || survey.model.getLevel() < 3 && compartment.getSpatialDimensions() == 0;
        if (sizesItself
                && !isAmount
                && survey.assignments.containsKey(compartment.getId())
                && !survey.assignments.containsKey(id)
                && !survey.rates.containsKey(id)) {
            throw survey.refusal(
                    compartment,
                    "The size of '" + compartment.getId() + "' follows from the concentration of '" + id
                            + "', which follows from that size.",
                    "Let the rule read an amount.");
        }
        Term size = named(compartment.getId(), names.of(compartment.getId()), units.of(compartment));
        Term amount = named(id, name + CompartmentSpec.AMOUNT, units.of(species, compartment));
        Term concentration = Term.name(
                name,
                amount.unit().over(size.unit()),
                algebra.over(amount, size).basis());
        if (survey.assignments.get(id) instanceof MathContainer rule) {
            Term value =
                    !isAmount ? concentration : Term.name(names.fresh(name + "_amount"), amount.unit(), amount.basis());
            pending.add(() -> {
                if (isAmount) {
                    design.addDefinition(value.text(), assigned(rule, id, value), value.unit(), null);
                }
                define(species, concentration, isAmount ? algebra.over(value, size) : assigned(rule, id, value), size);
            });
            return new Variable(value, "", Term.ONE, value);
        }
        boolean byConcentration = !isAmount
                && survey.rates.containsKey(id)
                && survey.assignments.containsKey(compartment.getId())
                && survey.varies(compartment.getId());
        if (byConcentration && !Collections.disjoint(survey.sources(compartment.getId()), survey.eventTargets)) {
            throw survey.refusal(
                    species,
                    "A rate rule gives the concentration of '" + id
                            + "', while events change the size of its compartment through a rule. That is not supported.",
                    "Give the rate of its amount, or let the events set the size itself.");
        }
        if (!sizesItself && !byConcentration && names.claimInitialValue(name)) {
            design.addSpecies(name, concentration.unit(), NotesText.label(species))
                    .setCompartment(size.text());
            Term value = isAmount ? amount : concentration;
            start(species, concentration, false, value, isAmount, size);
            return new Variable(value, value.text(), Term.ONE, amount);
        }
        Term like = byConcentration ? concentration : amount;
        Term state = Term.name(
                names.freshSpecies(name + (byConcentration ? "_concentration" : "_amount")), like.unit(), like.basis());
        design.addSpecies(state.text(), state.unit(), null);
        define(species, concentration, byConcentration ? state : algebra.over(state, size), size);
        Term value = isAmount || byConcentration ? state : concentration;
        start(species, state, !byConcentration, value, isAmount, size);
        return new Variable(value, state.text(), value == state ? Term.ONE : size, state);
    }

    private void define(Species species, Term concentration, Term formula, Term size) {
        design.addDefinition(concentration.text(), formula, concentration.unit(), NotesText.label(species))
                .setCompartment(size.text());
    }

    /** An initial value of the other kind than the state becomes a parameter, so that it too can be varied and fitted. */
    private void start(
            Species species, Term state, boolean stateIsAmount, Term value, boolean valueIsAmount, Term size) {
        String id = species.getId();
        UnaryOperator<Term> convert = term -> stateIsAmount ? algebra.times(term, size) : algebra.over(term, size);
        boolean given = species.isSetInitialAmount() || species.isSetInitialConcentration();
        double number = species.isSetInitialAmount() ? species.getInitialAmount() : species.getInitialConcentration();
        if (survey.initials.containsKey(id)
                || !given
                || species.isSetInitialAmount() == stateIsAmount
                || number == 0
                || !Double.isFinite(number)) {
            start(
                    id,
                    state,
                    value,
                    given || survey.initials.containsKey(id) ? number : fallback(species),
                    valueIsAmount == stateIsAmount ? UnaryOperator.identity() : convert);
            return;
        }
        UnitProduct unit =
                stateIsAmount ? state.unit().over(size.unit()) : state.unit().times(size.unit());
        String name = names.fresh(
                SpeciesSpec.settingId(stateIsAmount ? "initialConcentration" : "initialAmount", names.of(id)));
        design.addParameter(name, number, unit, null);
        design.addStart(state.text())
                .setInitialFormula(
                        convert.apply(Term.name(name, unit, state.basis())).text());
    }
}
