package org.leaven.formula.temperature;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Call;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.temperature.Evidence.Rank;

/** What each operator makes of terms. Terms whose dimensions clash give no evidence: that is another check's fault. */
final class Operations {
    /** The most products in a term, and factors in a product. Definitions can double either at each step. */
    private static final int MOST = 32;

    private final Evidence evidence;
    private final ProductRules rules;
    private final Sums sums;

    Operations(Evidence evidence) {
        this.evidence = evidence;
        rules = new ProductRules(evidence);
        sums = new Sums(evidence, rules);
    }

    Term apply(Call call, List<Term> arguments) {
        Samples values = Samples.apply(
                call.operator(), arguments.stream().map(term -> term.values).toList());
        if (arguments.stream().allMatch(Term::isNumber)) {
            return new Term(Product.number(values.first()), values, call);
        }
        Term a = arguments.getFirst();
        Term b = arguments.getLast();
        List<Product> products = switch (call.operator()) {
            case ADD -> {
                checkSum(a, b, call);
                checkSum(b, a, call);
                yield add(a.beside(b), b.beside(a), 1, call);
            }
            case SUBTRACT -> add(a.beside(b), b.beside(a), -1, call);
            case NEGATE -> scale(a, Product.number(-1));
            case DECIMAL -> a.products;
            case MULTIPLY -> multiply(a, b, 1, call);
            case DIVIDE -> multiply(a, b, -1, call);
            case SQRT -> List.of(sums.asProduct(a).power(0.5));
            case POWER ->
                b.isNumber() ? List.of(sums.asProduct(a).power(b.values.first())) : function(call, arguments, values);
            case ABS -> List.of(absolute(a, values, call));
            case MIN, MAX -> List.of(either(a.beside(b), b.beside(a), values, call));
            case IF -> choose(a, arguments.get(1).beside(b), b.beside(arguments.get(1)), values, call);
            case LESS, AT_MOST -> {
                compare(a.beside(b), b.beside(a), call);
                yield function(call, List.of(), values);
            }
            case AND, OR, NOT, EXP, LN, LOG10, SIN, COS, TANH -> function(call, arguments, values);
            case TAN, ASIN, ACOS, ATAN, SINH, COSH, FLOOR, CEIL, FACTORIAL -> function(call, arguments, values);
        };
        Term term = new Term(products, values, call, ifTemperature(call.operator(), a, b));
        if (products.stream().anyMatch(product -> product.factors().size() > MOST)) {
            return new Term(sums.finished(term), values, call);
        }
        return products.size() > MOST ? new Term(sums.asProduct(term), values, call) : term;
    }

    /** Names of unknown dimension may still prove to be temperatures after they are added, compared or averaged. */
    private static @Nullable Weight ifTemperature(Operator operator, Term a, Term b) {
        Weight first = a.ifTemperature;
        Weight second = b.ifTemperature;
        if (first == null) {
            return second != null && a.isNumber() && operator == Operator.MULTIPLY
                    ? second.times(a.values.first())
                    : null;
        }
        return switch (operator) {
            case ADD -> second == null ? null : first.plus(1, second);
            case SUBTRACT -> second == null ? null : first.plus(-1, second);
            case MULTIPLY -> b.isNumber() ? first.times(b.values.first()) : null;
            case DIVIDE -> b.isNumber() ? first.times(1 / b.values.first()) : null;
            case MIN, MAX, ABS -> second == null ? null : first;
            default -> null;
        };
    }

    void finish(Term term) {
        sums.finish(term, false);
    }

    /** A formula gives its value to a target, whose own weight is that of its term. */
    void assign(Term target, Term formula) {
        Term value = formula.beside(target);
        if (target.isTemperature() && value.isTemperature()) {
            Weight weight = side(value);
            evidence.requireAlike(sums.weight(target), weight, value.written);
            if (weight.unknowns().isEmpty() && !Weight.near(weight.known(), Math.rint(weight.known()))) {
                evidence.refuse(Objection.CELSIUS_NUMBER, weight, value.written);
            }
        } else if (Weight.near(target.degree(), value.degree())) {
            finish(value);
        }
    }

    private List<Product> function(Call call, List<Term> arguments, Samples values) {
        for (int i = 0; i < arguments.size(); i++) {
            if (Weight.near(arguments.get(i).degree(), 0)) {
                sums.finish(
                        arguments.get(i),
                        call.operator() == Operator.EXP || call.operator() == Operator.POWER && i == 1);
            }
        }
        return List.of(Product.of(List.of(), values));
    }

    private static List<Product> scale(Term term, Product factor) {
        return term.products.stream().map(product -> product.times(factor)).toList();
    }

    /** Finds sums that are written for Celsius numbers: a conversion to kelvin by hand, and a Hill law of temperature. */
    private void checkSum(Term term, Term added, Expr written) {
        Product product = term.products.getFirst();
        Product other = added.products.getFirst();
        if (term.products.size() > 1
                || added.products.size() > 1
                || product.temperatures().size() != 1) {
            return;
        }
        Weight weight = product.weight();
        Optional<Unknown> celsius =
                other.isPower() ? other.weight().alone().filter(Unknown::isCelsius) : Optional.empty();
        if (added.isNumber()
                && ProductRules.isIcePoint(added.values.first())
                && product.isLinear()
                && !weight.subtracts()) {
            evidence.requireDifference(weight, Objection.KELVIN_ALREADY, written);
        } else if (term.isTemperature()
                && celsius.filter(one -> ProductRules.isIcePoint(one.kelvin - ProductRules.ICE_POINT))
                        .isPresent()) {
            evidence.refuse(Objection.KELVIN_ALREADY, Weight.LEVEL, written);
        } else if (arePowers(term, added) && term.degree() > 1 && weight.is(1) && celsius.isPresent()) {
            evidence.refuse(Objection.CELSIUS_NUMBER, other.weight(), written);
        }
    }

    private List<Product> add(Term a, Term b, int sign, Expr written) {
        List<Product> second = scale(b, Product.number(sign));
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? second : a.products;
        } else if (!Weight.near(a.degree(), b.degree())) {
            return List.of(Sums.coefficient(a.degree(), a.values, written));
        } else if (arePowers(a, b)) {
            return List.of(likePowers(a, b, written));
        }
        List<Product> all = new ArrayList<>(a.products);
        all.addAll(second);
        return sums.gather(all, written);
    }

    private static boolean arePowers(Term a, Term b) {
        return !a.isTemperature()
                && a.products.size() + b.products.size() == 2
                && a.products.getFirst().isPower()
                && b.products.getFirst().isPower();
    }

    /** 1 / Tref - 1 / T and (T - Topt)^2 + w^2 join like things, and are of their kind. */
    private Product likePowers(Term a, Term b, Expr written) {
        Factor first = a.products.getFirst().factors().getFirst();
        Factor second = b.products.getFirst().factors().getFirst();
        evidence.requireAlike(first.weight(), second.weight(), written);
        boolean keepsSecond = first.weight().subtracts() && !second.weight().subtracts();
        rules.readFactor(keepsSecond ? first : second, written, true);
        return Product.of(List.of(keepsSecond ? second : first), Samples.of(1));
    }

    private List<Product> multiply(Term a, Term b, int exponent, Expr written) {
        if (exponent > 0 && isSharedOut(b, a)) {
            return sums.gather(scale(b, a.products.getFirst()), written);
        }
        Product factor = sums.asProduct(b).power(exponent);
        return isSharedOut(a, b)
                ? sums.gather(scale(a, factor), written)
                : List.of(sums.asProduct(a).times(factor));
    }

    /** A sum of scaled temperatures stays open, because its divisor may show it to be a weighted mean. */
    private static boolean isSharedOut(Term sum, Term factor) {
        Product product = factor.products.getFirst();
        return sum.products.size() > 1
                && sum.products.stream().allMatch(one -> one.isLinear() && !one.plain())
                && factor.products.size() == 1
                && product.temperatures().isEmpty()
                && (product.factors().isEmpty() || !sum.isTemperature());
    }

    private Product absolute(Term term, Samples values, Expr written) {
        if (!term.isTemperature()) {
            Product product = sums.asProduct(term);
            return product.temperatures().isEmpty() ? Product.of(product.factors(), values) : product;
        }
        Weight weight = sums.weight(term);
        evidence.prefer(weight.subtracts() ? Rank.SCALING : Rank.SMALL, weight, 0, written);
        return Product.of(weight, written);
    }

    /** The weight of one side of a comparison or a choice. */
    private Weight side(Term term) {
        Weight weight = sums.weight(term);
        evidence.preferDifference(Rank.INNER_SUBTRACTION, weight, term.written);
        return weight;
    }

    private Weight besideZero(Term term) {
        Weight weight = side(term);
        evidence.prefer(Rank.SMALL, weight, 0, term.written);
        return weight;
    }

    private Product either(Term a, Term b, Samples values, Expr written) {
        Term other = a.isZero() ? b : a;
        if (!a.isZero() && !b.isZero() && !Weight.near(a.degree(), b.degree())) {
            return Sums.coefficient(a.degree(), values, written);
        } else if (other.isTemperature() && (a.isZero() || b.isZero())) {
            return Product.of(besideZero(other), written);
        } else if (other.isTemperature()) {
            Weight first = side(a);
            Weight second = side(b);
            evidence.requireAlike(first, second, written);
            return Product.of(second.unknowns().isEmpty() ? second : first, written);
        } else if (arePowers(a, b)) {
            return likePowers(a, b, written);
        }
        finish(a);
        finish(b);
        return Sums.coefficient(other.degree(), values, written);
    }

    /** if(c, x, 0) is x times the condition, and may be one share of a weighted mean. */
    private List<Product> choose(Term condition, Term then, Term otherwise, Samples values, Expr written) {
        finish(condition);
        Term other = then.isZero() ? otherwise : then;
        if (!other.isTemperature() || !then.isZero() && !otherwise.isZero()) {
            return List.of(either(then, otherwise, values, written));
        }
        Samples share = Samples.apply(
                Operator.IF,
                List.of(condition.values, Samples.of(then.isZero() ? 0 : 1), Samples.of(then.isZero() ? 1 : 0)));
        return List.of(sums.asProduct(other).times(Product.of(List.of(), share)));
    }

    private void compare(Term a, Term b, Expr written) {
        Term other = a.isZero() ? b : a;
        if (other.isTemperature() && (a.isZero() || b.isZero())) {
            besideZero(other);
            return;
        }
        Term difference = new Term(add(a, b, -1, written), a.values, written, null);
        if (!difference.isTemperature()) {
            finish(difference);
            return;
        }
        evidence.requireAlike(sums.weight(difference), Weight.DIFFERENCE, written);
        for (Term side : List.of(a, b)) {
            if (side.products.getFirst().isPlainTemperature()) {
                evidence.preferDifference(
                        Rank.INNER_SUBTRACTION, side.products.getFirst().weight(), written);
            }
        }
    }
}
