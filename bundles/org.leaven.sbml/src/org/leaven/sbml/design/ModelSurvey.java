package org.leaven.sbml.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.tree.TreeNode;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.Nulls;
import org.leaven.formula.Spelling;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.sbml.read.SbmlFile;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.ExplicitRule;
import org.sbml.jsbml.FunctionDefinition;
import org.sbml.jsbml.KineticLaw;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.NamedSBase;
import org.sbml.jsbml.RateRule;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Rule;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;

/** What sets each value of a model, and what depends on what. It refuses whatever a design cannot express. */
final class ModelSurvey {
    final Model model;

    /** Compartments, species, parameters, reactions and named stoichiometries, by id. */
    final Map<String, NamedSBase> parts = new LinkedHashMap<>();

    /** By the id that each sets. A stoichiometry's own formula counts as its assignment rule. */
    final Map<String, MathContainer> assignments = new HashMap<>();

    final Map<String, MathContainer> rates = new HashMap<>();
    final Map<String, MathContainer> initials = new HashMap<>();
    final Set<String> eventTargets = new HashSet<>();

    private final String file;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Boolean> constant = new HashMap<>();

    /** @throws ProblemException with all that is not supported, or contradicts itself */
    ModelSurvey(Model model, String file) {
        this.model = model;
        this.file = file;
        Stream.of(
                        model.getListOfCompartments(),
                        model.getListOfSpecies(),
                        model.getListOfParameters(),
                        model.getListOfReactions())
                .forEach(list -> list.forEach(part -> parts.put(part.getId(), part)));
        model.getListOfReactions().forEach(this::survey);
        model.getListOfRules().forEach(this::survey);
        model.getListOfInitialAssignments().forEach(one -> set(initials, one.getVariable(), one));
        model.getListOfEvents()
                .forEach(event -> event.getListOfEventAssignments().stream()
                        .filter(one -> canBeSet(one.getVariable(), one))
                        .forEach(one -> eventTargets.add(one.getVariable())));
        model.getListOfSpecies().stream()
                .filter(species -> !(parts.get(species.getCompartment()) instanceof Compartment))
                .forEach(species -> report(
                        species,
                        "The species '" + species.getId() + "' is in no compartment of the model.",
                        "Give it one."));
        findDelays(model);
        ProblemException.throwIfAny(problems);
        Map<String, Integer> depths = new HashMap<>();
        parts.keySet().forEach(id -> depth(id, new ArrayList<>(), depths));
    }

    @SuppressWarnings("deprecation")
    private void survey(Reaction reaction) {
        if (reaction.isSetFast() && reaction.getFast()) {
            report(
                    reaction,
                    "The reaction '" + reaction.getId() + "' is marked as fast, and fast reactions are not supported.",
                    "Remove the mark, and give it large rate constants.");
        }
        participants(reaction).forEach(participant -> {
            if (!(parts.get(participant.getSpecies()) instanceof Species)) {
                report(
                        participant,
                        "The reaction '" + reaction.getId() + "' changes " + Spelling.quote(participant.getSpecies())
                                + ", which is no species of the model.",
                        "Add the species.");
            }
            if (participant.isSetId()) {
                parts.put(participant.getId(), participant);
                if (participant.isSetStoichiometryMath()) {
                    set(assignments, participant.getId(), participant.getStoichiometryMath());
                }
            }
        });
    }

    static Stream<SpeciesReference> participants(Reaction reaction) {
        return Stream.concat(reaction.getListOfReactants().stream(), reaction.getListOfProducts().stream());
    }

    private void survey(Rule rule) {
        if (rule instanceof ExplicitRule explicit) {
            set(rule instanceof RateRule ? rates : assignments, explicit.getVariable(), rule);
            if (rule.isSetMath()
                    && rates.containsKey(explicit.getVariable())
                    && assignments.containsKey(explicit.getVariable())) {
                report(
                        rule,
                        "'" + explicit.getVariable() + "' has both an assignment rule and a rate rule.",
                        "Keep one.");
            }
        } else if (rule.isSetMath()) {
            report(
                    rule,
                    "The model has an algebraic rule, and algebraic rules are not supported.",
                    "Solve it for one variable, and make that an assignment rule.");
        }
    }

    private void set(Map<String, MathContainer> kind, String id, MathContainer by) {
        if (canBeSet(id, by) && kind.put(id, by) != null) {
            report(by, "'" + id + "' is set twice by an " + by.getElementName() + ".", "Keep one.");
        }
    }

    /** An element without a formula sets nothing. */
    private boolean canBeSet(String id, MathContainer by) {
        if (by.isSetMath() && (!parts.containsKey(id) || parts.get(id) instanceof Reaction)) {
            report(
                    by,
                    "The " + by.getElementName() + " sets " + Spelling.quote(id)
                            + ", which is no species, compartment, parameter or stoichiometry.",
                    Spelling.remedy(id, parts.keySet()));
        } else if (by.isSetMath() && assignments.containsKey(id) && !(by instanceof Rule)) {
            report(
                    by,
                    "The " + by.getElementName() + " sets '" + id + "', which an assignment rule sets at all times.",
                    "Keep one of the two.");
        }
        return by.isSetMath();
    }

    private void findDelays(TreeNode node) {
        if (node instanceof MathContainer holder && holder.isSetMath()) {
            if (nodes(holder.getMath()).stream().anyMatch(one -> one.getType() == ASTNode.Type.FUNCTION_DELAY)) {
                report(
                        holder,
                        "The " + holder.getElementName() + " uses the delay function, which is not supported.",
                        "Approximate the delay by a chain of first-order steps.");
            }
        } else if (node instanceof SBase) {
            Collections.list(node.children()).forEach(this::findDelays);
        }
    }

    private static List<ASTNode> nodes(ASTNode math) {
        List<ASTNode> all = new ArrayList<>(List.of(math));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).getChildren());
        }
        return all;
    }

    /** The formula that gives an id its value at the start, if one does. */
    private Optional<MathContainer> formulaOf(String id) {
        if (parts.get(id) instanceof Reaction reaction) {
            return reaction.isSetKineticLaw() && reaction.getKineticLaw().isSetMath()
                    ? Optional.of(reaction.getKineticLaw())
                    : Optional.empty();
        }
        return Optional.ofNullable(assignments.getOrDefault(id, initials.get(id)));
    }

    /** The ids of the model that a formula reads. */
    private Stream<String> reads(MathContainer holder) {
        return nodes(holder.getMath()).stream()
                .filter(node -> node.getType() == ASTNode.Type.NAME
                        && !(node.getParent() instanceof ASTNode call
                                && call.getType() == ASTNode.Type.FUNCTION_RATE_OF))
                .map(ASTNode::getName)
                .filter(id -> parts.containsKey(id)
                        && !(holder instanceof KineticLaw law && law.getLocalParameter(id) != null))
                .distinct();
    }

    /** The length of the longest chain of formulas behind an id. */
    private int depth(String id, List<String> path, Map<String, Integer> known) {
        MathContainer formula = Nulls.of(formulaOf(id));
        if (formula == null || known.containsKey(id)) {
            return known.getOrDefault(id, 0);
        } else if (path.contains(id)) {
            throw refusal(
                    formula,
                    "'" + id + "' is defined in terms of itself: "
                            + String.join(" reads ", path.subList(path.indexOf(id), path.size())) + " reads " + id
                            + ".",
                    "Break the circle.");
        }
        path.add(id);
        int depth = path.size() > FormulaParser.DEEPEST
                ? path.size()
                : 1
                        + reads(formula)
                                .mapToInt(read -> depth(read, path, known))
                                .max()
                                .orElse(0);
        if (depth > FormulaParser.DEEPEST) {
            throw refusal(
                    formula,
                    "'" + path.getFirst() + "' follows from a chain of more than " + FormulaParser.DEEPEST + " rules.",
                    "Shorten the chain.");
        }
        path.removeLast();
        known.put(id, depth);
        return depth;
    }

    /** Whether an id keeps its value, and follows from constant parameters alone. */
    boolean isConstant(String id) {
        Boolean known = constant.get(id);
        if (known == null) {
            known = !rates.containsKey(id)
                    && !eventTargets.contains(id)
                    && !(parts.get(id) instanceof Species)
                    && formulaOf(id)
                            .map(formula -> isOfConstants(formula.getMath(), new HashSet<>())
                                    && reads(formula).allMatch(this::isConstant))
                            .orElse(true);
            constant.put(id, known);
        }
        return known;
    }

    /** Whether a formula is free of the time and of rates, also in the functions that it calls. */
    private boolean isOfConstants(ASTNode math, Set<String> called) {
        return nodes(math).stream().allMatch(node -> switch (node.getType()) {
            case NAME_TIME, FUNCTION_RATE_OF -> false;
            case FUNCTION ->
                !(called.add(node.getName())
                                && model.getFunctionDefinition(node.getName()) instanceof FunctionDefinition function
                                && function.isSetMath())
                        || isOfConstants(function.getMath(), called);
            default -> true;
        });
    }

    /** Whether a value may change during a run. */
    boolean varies(String id) {
        return rates.containsKey(id) || eventTargets.contains(id) || assignments.containsKey(id) && !isConstant(id);
    }

    /** The ids that the rules and kinetic laws behind an id read, directly or not. */
    Set<String> sources(String id) {
        Set<String> found = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(id));
        while (!open.isEmpty()) {
            formulaOf(open.pop())
                    .ifPresent(formula -> reads(formula).filter(found::add).forEach(open::push));
        }
        return found;
    }

    private void report(SBase at, String cause, String remedy) {
        problems.addAll(refusal(at, cause, remedy).problems());
    }

    ProblemException refusal(SBase at, String cause, String remedy) {
        return new ProblemException(new Place(file, SbmlFile.line(at), ""), cause, remedy);
    }
}
