package org.leaven.sbml.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.FunctionDefinition;
import org.sbml.jsbml.Model;

/** Turns a model's MathML into terms, with its function definitions written out. */
final class MathTranslation {
    /** The value that SBML Level 3 fixes. */
    private static final double AVOGADRO = 6.02214179e23;

    /** The most nodes in one formula, with its functions written out. */
    private static final int MOST_NODES = 100_000;

    private final Map<String, FunctionDefinition> functions = new HashMap<>();
    private final ModelUnits units;
    private final TermAlgebra algebra;
    private final MathOperators operators;

    /** What the ids in a formula stand for. */
    interface Names {
        Term value(String id);

        Term rateOf(String id);
    }

    MathTranslation(Model model, ModelUnits units, TermAlgebra algebra) {
        this.units = units;
        this.algebra = algebra;
        operators = new MathOperators(algebra);
        model.getListOfFunctionDefinitions().forEach(function -> functions.put(function.getId(), function));
    }

    /** @throws InputException if the formula is faulty */
    Term translate(ASTNode math, Names names) {
        return new Walk().term(math, names);
    }

    /** The way through one formula and the functions that it calls. */
    private final class Walk {
        private final Set<String> calling = new HashSet<>();
        private int nodes;

        Term term(ASTNode node, Names names) {
            if (++nodes > MOST_NODES || calling.size() > FormulaParser.DEEPEST) {
                throw new InputException(
                        "With its functions written out, it has more than " + MOST_NODES
                                + " parts, or calls nested more than " + FormulaParser.DEEPEST + " deep.",
                        "Put some of the calls into assignment rules.");
            }
            return switch (node.getType()) {
                case INTEGER, REAL, REAL_E, RATIONAL -> number(node);
                case CONSTANT_TRUE -> Term.ONE;
                case CONSTANT_FALSE -> Term.ZERO;
                case CONSTANT_PI -> Term.name("pi", UnitProduct.NONE, Term.Basis.NUMBERS);
                case CONSTANT_E -> algebra.function("exp", Term.ONE);
                case NAME_AVOGADRO -> Term.of(AVOGADRO);
                case NAME_TIME -> time();
                case NAME -> names.value(node.getName());
                case FUNCTION_RATE_OF -> rateOf(node.getChildren(), names);
                case FUNCTION -> call(node, names);
                default -> operators.apply(node.getType(), arguments(node, names));
            };
        }

        private List<Term> arguments(ASTNode node, Names names) {
            List<Term> arguments = new ArrayList<>();
            for (ASTNode child : node.getChildren()) {
                // Some programs nest a long sum or product from the left, which would be too deep.
                if (arguments.isEmpty()
                        && child.getType() == node.getType()
                        && (node.getType() == ASTNode.Type.PLUS || node.getType() == ASTNode.Type.TIMES)) {
                    arguments.addAll(arguments(child, names));
                } else {
                    arguments.add(term(child, names));
                }
            }
            return arguments;
        }

        private Term rateOf(List<ASTNode> arguments, Names names) {
            if (arguments.size() != 1 || arguments.getFirst().getType() != ASTNode.Type.NAME) {
                throw new InputException(
                        "It takes rateOf of something that is no id.",
                        "Give rateOf one species, compartment or parameter.");
            }
            return names.rateOf(arguments.getFirst().getName());
        }

        private Term call(ASTNode node, Names outer) {
            String name = node.getName();
            FunctionDefinition function = functions.get(name);
            if (function == null
                    || !function.isSetMath()
                    || function.getMath().getType() != ASTNode.Type.LAMBDA
                    || function.getMath().getChildCount() == 0) {
                throw new InputException(
                        "It calls " + Spelling.quote(name) + ", which the model does not define.",
                        "Add the function definition, with a lambda.");
            }
            List<ASTNode> lambda = function.getMath().getChildren();
            if (lambda.getLast().isNumber() && Double.isNaN(lambda.getLast().getReal())) {
                // Where a level lacks a function, programs define one of its name that has no value.
                if (name.matches("(?i)rate(_?of)?(_\\d+)?")) {
                    return rateOf(node.getChildren(), outer);
                }
                throw new InputException(
                        "It calls '" + name
                                + "', which has no formula: it stands for a function of the program that wrote the file.",
                        "Write that function out.");
            }
            List<String> variables = lambda.subList(0, lambda.size() - 1).stream()
                    .map(ASTNode::getName)
                    .toList();
            List<Term> arguments = arguments(node, outer);
            if (arguments.size() != variables.size()) {
                throw new InputException(
                        "It gives '" + name + "' " + arguments.size() + " argument(s).",
                        "Give it " + variables.size() + ".");
            } else if (!calling.add(name)) {
                throw new InputException("The function '" + name + "' calls itself.", "Break the circle.");
            }
            Term body = term(lambda.getLast(), new Names() {
                @Override
                public Term value(String id) {
                    return arguments.get(position(id));
                }

                @Override
                public Term rateOf(String id) {
                    return Walk.this.rateOf(List.of(node.getChild(position(id))), outer);
                }

                private int position(String id) {
                    if (!variables.contains(id)) {
                        throw new InputException(
                                "The function '" + name + "' reads " + Spelling.quote(id)
                                        + ", which is none of its arguments.",
                                "Pass it as an argument.");
                    }
                    return variables.indexOf(id);
                }
            });
            calling.remove(name);
            return body;
        }
    }

    private Term time() {
        Term time = Term.name("time", units.time, Term.Basis.of(units.hasTime));
        return algebra.over(time, Term.of(units.timeScale));
    }

    private Term number(ASTNode node) {
        double value = switch (node.getType()) {
            case INTEGER -> node.getInteger();
            case RATIONAL -> (double) node.getNumerator() / node.getDenominator();
            case REAL_E ->
                Double.isFinite(node.getMantissa())
                        ? BigDecimal.valueOf(node.getMantissa())
                                .scaleByPowerOfTen(node.getExponent())
                                .doubleValue()
                        : node.getMantissa();
            default -> node.getReal();
        };
        Optional<UnitProduct> unit =
                node.isSetUnits() && Double.isFinite(value) ? units.named(node.getUnits()) : Optional.empty();
        return unit.map(own -> Term.of(value, own))
                .orElse(Term.of(value).on(node.isSetUnits() ? Term.Basis.PARTIAL : Term.Basis.NUMBERS));
    }
}
