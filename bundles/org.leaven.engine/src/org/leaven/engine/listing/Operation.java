package org.leaven.engine.listing;

import java.util.List;
import org.leaven.formula.Operator;

/** Any operator but those that a {@link Product} and a sum stand for. ADD, MIN and MAX take any number of parts. */
public final class Operation implements Term {
    public final Operator operator;
    private final List<Term> parts;
    private final double start;
    private final boolean constant;

    Operation(Operator operator, List<Term> parts) {
        this.operator = operator;
        this.parts = List.copyOf(parts);
        constant = parts.stream().allMatch(Term::isConstant);
        start = operator.arity() == 2
                ? parts.stream()
                        .mapToDouble(Term::start)
                        .reduce((a, b) -> operator.apply(i -> i == 0 ? a : b))
                        .orElseThrow()
                : operator.apply(i -> parts.get(i).start());
    }

    /** Whether it is true or false, which count as 1 and 0. */
    public boolean isLogical() {
        return switch (operator) {
            case LESS, AT_MOST, AND, OR, NOT -> true;
            default -> false;
        };
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public boolean isConstant() {
        return constant;
    }

    @Override
    public List<Term> parts() {
        return parts;
    }
}
