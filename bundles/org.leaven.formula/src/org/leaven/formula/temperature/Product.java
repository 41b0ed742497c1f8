package org.leaven.formula.temperature;

import java.util.ArrayList;
import java.util.List;
import org.leaven.formula.Expr;

/**
 * A product, with all its factors side by side however it was parenthesised.
 *
 * @param scale the value of everything in it but its temperatures
 * @param number the part of the scale that is typed as pure numbers
 * @param plain whether that is the whole scale
 */
record Product(List<Factor> factors, Samples scale, double number, boolean plain) {
    static Product of(Weight weight, Expr written) {
        return new Product(List.of(Factor.temperature(weight, written)), Samples.of(1), 1, true);
    }

    static Product of(List<Factor> coefficients, Samples value) {
        return new Product(coefficients, value, 1, false);
    }

    static Product number(double value) {
        return new Product(List.of(), Samples.of(value), value, true);
    }

    List<Factor> temperatures() {
        return factors.stream().filter(Factor::isTemperature).toList();
    }

    double degree() {
        return factors.stream().mapToDouble(Factor::degree).sum();
    }

    boolean has(Factor.Kind kind) {
        return factors.stream().anyMatch(factor -> factor.kind() == kind);
    }

    /** Whether it is one temperature times something else. */
    boolean isLinear() {
        List<Factor> temperatures = temperatures();
        return temperatures.size() == 1 && temperatures.getFirst().degree() == 1;
    }

    /** Whether it is one temperature times a pure number. */
    boolean isPlainTemperature() {
        return plain && isLinear();
    }

    /** Whether it is a power of one temperature, with no coefficient that has kelvin in it. */
    boolean isPower() {
        return factors.size() == 1 && factors.getFirst().isTemperature();
    }

    /** The weight of the temperature of a linear product. */
    Weight weight() {
        return temperatures().getFirst().weight();
    }

    Product power(double exponent) {
        return new Product(
                factors.stream().map(factor -> factor.power(exponent)).toList(),
                scale.power(exponent),
                Math.pow(number, exponent),
                plain);
    }

    Product times(Product other) {
        List<Factor> all = new ArrayList<>(factors);
        all.addAll(other.factors);
        Product product = new Product(all, scale.times(other.scale), number * other.number, plain && other.plain);
        return product.withMean(product.number, other.number, number);
    }

    /** A sum of n levels takes in a factor of 1/n, wherever in the product that stands, and becomes their mean. */
    private Product withMean(double... numbers) {
        for (int i = 0; i < factors.size(); i++) {
            Factor sum = factors.get(i);
            double count = sum.weight().ofLevels();
            for (double share : numbers) {
                if (count > 1.5 && Weight.near(Math.abs(share) * Math.pow(count, sum.degree()), 1)) {
                    List<Factor> all = new ArrayList<>(factors);
                    all.set(i, new Factor(sum.kind(), sum.degree(), sum.weight().times(1 / count), sum.written()));
                    double rest = 1 / Math.abs(share);
                    return new Product(all, scale.times(Samples.of(rest)), number * rest, plain);
                }
            }
        }
        return this;
    }
}
