package org.leaven.sbml.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.leaven.engine.listing.ListedVariable;
import org.leaven.engine.listing.Literal;
import org.leaven.engine.listing.Operation;
import org.leaven.engine.listing.Product;
import org.leaven.engine.listing.Term;
import org.leaven.formula.Operator;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.ASTNode.Type;

/**
 * Writes terms as MathML, each in a wanted unit. Every number has a unit, and a product's number takes whatever unit its
 * factors leave to be desired. So the units of a formula fit by construction, and its value does not depend on them.
 */
final class MathWriter {
    private final TermUnits units;
    private final UnitDefinitions definitions;

    /** Those of the variables and the shared terms. */
    private final Map<Term, String> ids;

    MathWriter(TermUnits units, UnitDefinitions definitions, Map<Term, String> ids) {
        this.units = units;
        this.definitions = definitions;
        this.ids = ids;
    }

    ASTNode of(Term term, SbmlUnit wanted) {
        return term instanceof ListedVariable || ids.containsKey(term)
                ? converted(name(term), units.of(term), wanted)
                : inFull(term, wanted);
    }

    private ASTNode name(Term term) {
        ASTNode name = new ASTNode(ids.containsKey(term) ? Type.NAME : Type.NAME_TIME);
        name.setName(ids.getOrDefault(term, "time"));
        return name;
    }

    /** The formula of a term, even if that is shared. */
    ASTNode inFull(Term term, SbmlUnit wanted) {
        return switch (term) {
            case Literal literal -> number(literal.start(), wanted);
            case ListedVariable variable -> of(variable, wanted);
            case Product product ->
                product.number.start() < 0 ? apply(Type.MINUS, magnitude(product, wanted)) : magnitude(product, wanted);
            case Operation operation -> {
                SbmlUnit own = units.of(term);
                yield own.dimension().equals(wanted.dimension())
                        ? converted(operation(operation, own), own, wanted)
                        : operation(operation, wanted);
            }
        };
    }

    private ASTNode converted(ASTNode value, SbmlUnit own, SbmlUnit wanted) {
        return own.isSame(wanted) ? value : apply(Type.TIMES, number(1, wanted.over(own)), value);
    }

    /** A product without the sign of its number. */
    private ASTNode magnitude(Product product, SbmlUnit wanted) {
        List<ASTNode> above = new ArrayList<>();
        List<ASTNode> below = new ArrayList<>();
        for (Product.Factor factor : product.factors) {
            ASTNode base = of(factor.base(), units.ofBase(factor));
            int exponent = Math.abs(factor.exponent());
            (factor.exponent() > 0 ? above : below)
                    .add(exponent == 1 ? base : apply(Type.FUNCTION_POWER, base, number(exponent, SbmlUnit.NONE)));
        }
        SbmlUnit rest = wanted.over(units.ofFactors(product));
        double size = Math.abs(product.number.start());
        if (above.isEmpty() || !rest.isSame(SbmlUnit.NONE) || SbmlUnit.rounded(size) != 1) {
            above.addFirst(number(size, rest));
        }
        ASTNode value = below.isEmpty()
                ? joined(Type.TIMES, above)
                : apply(Type.DIVIDE, joined(Type.TIMES, above), joined(Type.TIMES, below));
        if (product.overridingZeros.isEmpty()) {
            return value;
        }
        ASTNode zero = joined(
                Type.LOGICAL_OR,
                product.overridingZeros.stream()
                        .map(factor -> withZero(Type.RELATIONAL_EQ, factor))
                        .toList());
        return apply(Type.FUNCTION_PIECEWISE, number(0, wanted), zero, value);
    }

    private ASTNode withZero(Type relation, Term term) {
        return apply(relation, of(term, units.of(term)), number(0, units.of(term)));
    }

    private ASTNode operation(Operation operation, SbmlUnit wanted) {
        List<Term> parts = operation.parts();
        if (operation.isLogical()) {
            return apply(Type.FUNCTION_PIECEWISE, number(1, wanted), logical(operation), number(0, wanted));
        }
        return switch (operation.operator) {
            case ADD -> sum(parts, wanted);
            case MIN, MAX, ABS ->
                apply(
                        type(operation.operator),
                        parts.stream().map(part -> of(part, wanted)).toList());
            case IF ->
                apply(
                        Type.FUNCTION_PIECEWISE,
                        of(parts.get(1), wanted),
                        condition(parts.getFirst()),
                        of(parts.get(2), wanted));
            default -> converted(function(operation), SbmlUnit.NONE, wanted);
        };
    }

    /** It is one of pure numbers: a root or a power of anything else takes that in SI units. */
    private ASTNode function(Operation operation) {
        List<ASTNode> arguments = new ArrayList<>();
        if (operation.operator == Operator.SQRT) {
            return apply(
                    Type.FUNCTION_POWER, of(operation.parts().getFirst(), SbmlUnit.NONE), number(0.5, SbmlUnit.NONE));
        } else if (operation.operator == Operator.LOG10) {
            arguments.add(number(10, SbmlUnit.NONE));
        }
        operation.parts().forEach(part -> arguments.add(of(part, SbmlUnit.NONE)));
        return apply(type(operation.operator), arguments);
    }

    private static Type type(Operator operator) {
        return switch (operator) {
            case LOG10 -> Type.FUNCTION_LOG;
            case ASIN -> Type.FUNCTION_ARCSIN;
            case ACOS -> Type.FUNCTION_ARCCOS;
            case ATAN -> Type.FUNCTION_ARCTAN;
            case CEIL -> Type.FUNCTION_CEILING;
            default -> Type.valueOf("FUNCTION_" + operator.name());
        };
    }

    private ASTNode sum(List<Term> parts, SbmlUnit wanted) {
        List<ASTNode> added = new ArrayList<>();
        List<ASTNode> taken = new ArrayList<>();
        gather(parts, wanted, added, taken);
        return taken.isEmpty()
                ? joined(Type.PLUS, added)
                : added.isEmpty()
                        ? apply(Type.MINUS, joined(Type.PLUS, taken))
                        : apply(Type.MINUS, joined(Type.PLUS, added), joined(Type.PLUS, taken));
    }

    private void gather(List<Term> parts, SbmlUnit wanted, List<ASTNode> added, List<ASTNode> taken) {
        for (Term part : parts) {
            if (part instanceof Operation inner && inner.operator == Operator.ADD && !ids.containsKey(part)) {
                gather(inner.parts(), wanted, added, taken);
            } else if (part instanceof Product product && product.number.start() < 0 && !ids.containsKey(part)) {
                taken.add(magnitude(product, wanted));
            } else if (part instanceof Literal && part.start() < 0) {
                taken.add(number(-part.start(), wanted));
            } else {
                added.add(of(part, wanted));
            }
        }
    }

    /** A term as true or false. */
    ASTNode condition(Term term) {
        if (term instanceof Literal) {
            return new ASTNode(term.start() != 0 ? Type.CONSTANT_TRUE : Type.CONSTANT_FALSE);
        }
        return term instanceof Operation operation && operation.isLogical() && !ids.containsKey(term)
                ? logical(operation)
                : withZero(Type.RELATIONAL_NEQ, term);
    }

    private ASTNode logical(Operation operation) {
        List<Term> parts = operation.parts();
        if (operation.operator != Operator.LESS && operation.operator != Operator.AT_MOST) {
            return apply(
                    Type.valueOf("LOGICAL_" + operation.operator.name()),
                    parts.stream().map(this::condition).toList());
        }
        SbmlUnit unit = parts.stream().anyMatch(MathWriter::isTime) ? units.time : units.common(parts);
        ASTNode small = of(parts.getFirst(), unit);
        ASTNode large = of(parts.getLast(), unit);
        boolean strict = operation.operator == Operator.LESS;
        return parts.getFirst().isConstant() || isTime(parts.getLast())
                ? apply(strict ? Type.RELATIONAL_GT : Type.RELATIONAL_GEQ, large, small)
                : apply(strict ? Type.RELATIONAL_LT : Type.RELATIONAL_LEQ, small, large);
    }

    private static boolean isTime(Term term) {
        return term instanceof ListedVariable variable && variable.kind() == ListedVariable.Kind.TIME;
    }

    private ASTNode number(double si, SbmlUnit unit) {
        double value = unit.number(si);
        if (!Double.isFinite(value)) {
            // MathML's infinity has no sign and no unit.
            return apply(
                    Type.TIMES, number(value < 0 ? -unit.scale() : unit.scale(), unit), new ASTNode(Math.abs(value)));
        }
        ASTNode number;
        if (value == (int) value && Math.abs(value) < 1e7) {
            number = new ASTNode((int) value);
        } else if (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7) {
            BigDecimal decimal = BigDecimal.valueOf(value);
            int exponent = decimal.precision() - decimal.scale() - 1;
            number = new ASTNode(decimal.scaleByPowerOfTen(-exponent).doubleValue(), exponent);
        } else {
            number = new ASTNode(value);
        }
        number.setUnits(definitions.id(unit));
        return number;
    }

    private static ASTNode joined(Type type, List<ASTNode> parts) {
        return parts.size() == 1 ? parts.getFirst() : apply(type, parts);
    }

    private static ASTNode apply(Type type, ASTNode... parts) {
        return apply(type, List.of(parts));
    }

    private static ASTNode apply(Type type, List<ASTNode> parts) {
        ASTNode node = new ASTNode(type);
        parts.forEach(node::addChild);
        return node;
    }
}
