package org.leaven.engine.listing;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the signs that terms have in the exact solution, in which no concentration is negative. */
final class TermSigns {
    private final boolean asGiven;
    private final Map<Term, Sign> known = new HashMap<>();

    /** @param asGiven whether parameters keep the signs of their values, rather than only stay within their ranges */
    TermSigns(boolean asGiven) {
        this.asGiven = asGiven;
    }

    boolean canBeZero(Term term) {
        return of(term) != Sign.POSITIVE && !(asGiven && term.isConstant() && term.start() != 0);
    }

    Sign of(Term term) {
        Sign sign = known.get(term);
        if (sign == null) {
            sign = asGiven && term.isConstant() ? Sign.of(term.start()) : find(term);
            known.put(term, sign);
        }
        return sign;
    }

    private Sign find(Term term) {
        return switch (term) {
            case Literal literal -> Sign.of(literal.start());
            case ListedVariable variable ->
                variable.definition() instanceof Term formula ? best(of(formula), variable.sign) : variable.sign;
            case Product product ->
                product.factors.stream()
                        .map(factor -> factor.exponent() % 2 == 0
                                ? best(of(factor.base()), Sign.NOT_NEGATIVE)
                                : of(factor.base()))
                        .reduce(of(product.number), TermSigns::worst);
            case Operation operation -> find(operation);
        };
    }

    private Sign find(Operation operation) {
        List<Sign> parts = operation.parts().stream().map(this::of).toList();
        return switch (operation.operator) {
            case ADD -> parts.contains(Sign.ANY) ? Sign.ANY : Collections.min(parts);
            case MAX -> Collections.min(parts);
            case MIN -> Collections.max(parts);
            case IF -> worst(parts.get(1), parts.get(2));
            case EXP -> Sign.POSITIVE;
            case ABS, SQRT -> best(parts.getFirst(), Sign.NOT_NEGATIVE);
            case POWER, TANH -> parts.getFirst();
            default -> operation.isLogical() ? Sign.NOT_NEGATIVE : Sign.ANY;
        };
    }

    private static Sign best(Sign a, Sign b) {
        return a.compareTo(b) < 0 ? a : b;
    }

    private static Sign worst(Sign a, Sign b) {
        return a.compareTo(b) < 0 ? b : a;
    }
}
