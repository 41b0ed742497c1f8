package org.leaven.engine.listing;

import java.util.List;

/** A number times whole powers of other terms. */
public final class Product implements Term {
    public final Literal number;
    public final List<Factor> factors;

    /** The factors whose being 0 makes it 0 although a divisor may then be 0 too, since 0/0 is 0. Mostly there are none. */
    public final List<Term> overridingZeros;

    private final double start;
    private final boolean constant;

    /** A term to a power, which is negative for a divisor. */
    public record Factor(Term base, int exponent) {}

    Product(Literal number, List<Factor> factors, List<Term> overridingZeros) {
        this.number = number;
        this.factors = factors;
        this.overridingZeros = overridingZeros;
        constant = factors.stream().allMatch(factor -> factor.base.isConstant());
        start = overridingZeros.stream().anyMatch(term -> term.start() == 0)
                ? 0
                : factors.stream()
                        .mapToDouble(factor -> Math.pow(factor.base.start(), factor.exponent))
                        .reduce(number.start(), (a, b) -> a * b);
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
        return factors.stream().map(Factor::base).toList();
    }
}
