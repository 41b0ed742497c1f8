package org.leaven.formula.temperature;

import java.util.ArrayList;
import java.util.List;
import org.leaven.formula.Expr;
import org.leaven.formula.temperature.Evidence.Rank;

/** Gathers the products of a sum, and draws evidence from a finished one. */
final class Sums {
    private final Evidence evidence;
    private final ProductRules rules;

    Sums(Evidence evidence, ProductRules rules) {
        this.evidence = evidence;
        this.rules = rules;
    }

    /** The same sum in as few products as can be. */
    List<Product> gather(List<Product> products, Expr written) {
        List<Product> gathered = new ArrayList<>();
        List<Product> constants = new ArrayList<>();
        Weight weight = Weight.DIFFERENCE;
        boolean hasPlain = false;
        for (Product product : withMeans(products, written)) {
            if (product.isPlainTemperature()) {
                weight = weight.plus(product.number(), product.weight());
                hasPlain = true;
            } else {
                (product.temperatures().isEmpty() ? constants : gathered).add(product);
            }
        }
        if (hasPlain) {
            for (Product constant : constants) {
                weight = weight.plus(1, weightOfCoefficients(constant));
            }
            gathered.addFirst(Product.of(weight, written));
        } else if (!constants.isEmpty()) {
            Samples sum = constants.stream().map(Product::scale).reduce(Samples.of(0), Samples::plus);
            Product fullest = constants.stream()
                    .reduce(
                            constants.getFirst(),
                            (a, b) -> b.factors().size() > a.factors().size() ? b : a);
            gathered.addFirst(Product.of(fullest.factors(), sum));
        }
        return gathered;
    }

    /** Joins scaled temperatures whose scales add up to 1, -1 or 0, as in f T1 + (1 - f) T2 and in a T1 - a T2. */
    private List<Product> withMeans(List<Product> products, Expr written) {
        List<Product> shares = new ArrayList<>();
        Samples sum = Samples.of(0);
        for (Product product : products.reversed()) {
            if (product.plain() && Math.abs(product.number()) >= 1 || !product.isLinear()) {
                continue;
            }
            shares.add(product);
            sum = sum.plus(product.scale());
            double total = sum.is(1) ? 1 : sum.is(-1) ? -1 : 0;
            boolean mean = total != 0 && Weight.near(product.degree(), 1);
            if (shares.size() > 1 && (mean || sum.cancels(product.scale()))) {
                Weight common = common(shares, written);
                List<Product> rest = new ArrayList<>(products);
                rest.removeAll(shares);
                rest.add(mean ? Product.of(common.times(total), written) : difference(product, written));
                return rest;
            }
        }
        return products;
    }

    private static Product difference(Product scaled, Expr written) {
        List<Factor> factors = scaled.factors().stream()
                .map(factor -> factor.isTemperature() ? Factor.temperature(Weight.DIFFERENCE, written) : factor)
                .toList();
        return Product.of(factors, scaled.scale());
    }

    /** The weight that all of these linear products must have; a known one, if there is any. */
    private Weight common(List<Product> shares, Expr written) {
        Weight common = shares.getFirst().weight();
        for (Product share : shares) {
            evidence.requireAlike(common, share.weight(), written);
            evidence.preferDifference(Rank.INNER_SUBTRACTION, share.weight(), written);
            common = share.weight().unknowns().isEmpty() ? share.weight() : common;
        }
        return common;
    }

    /** A rate of heating times a time is a difference; p V / (n R) is a level. */
    private static Weight weightOfCoefficients(Product product) {
        return product.has(Factor.Kind.GAS_CONSTANT) ? Weight.LEVEL : Weight.DIFFERENCE;
    }

    /** The weight of a finished term that has kelvin to the first power. */
    Weight weight(Term term) {
        List<Product> scaled = new ArrayList<>();
        Weight weight = Weight.DIFFERENCE;
        for (Product product : term.products) {
            if (product.isPlainTemperature()) {
                weight = weight.plus(product.number(), product.weight());
            } else if (product.isLinear()) {
                scaled.add(product);
            } else if (product.temperatures().isEmpty()) {
                weight = weight.plus(1, weightOfCoefficients(product));
            } else {
                rules.read(product, term.written, false);
                for (Factor factor : product.temperatures()) {
                    weight = weight.plus(factor.degree(), factor.weight());
                }
            }
        }
        if (scaled.size() > 1 && term.products.stream().noneMatch(Product::isPlainTemperature)) {
            Weight common = common(scaled, term.written);
            evidence.need(common, term.written);
            return weight.plus(1, common);
        }
        for (Product product : scaled) {
            if (product.weight().hasCelsius() && !product.has(Factor.Kind.UNTYPED)) {
                evidence.require(Rank.SCALING, product.weight(), List.of(0.0), Objection.CELSIUS_NUMBER, term.written);
            } else {
                weight = weight.plus(Math.signum(product.number()), product.weight());
            }
        }
        return weight;
    }

    /** Draws the evidence from a term of which only the value is used. */
    void finish(Term term, boolean exponent) {
        if (term.isTemperature()) {
            rules.readFactor(Factor.temperature(weight(term), term.written), term.written, true);
        } else {
            term.products.forEach(product -> rules.read(product, term.written, exponent && term.products.size() == 1));
        }
    }

    /** A term as one product, so that it can be a factor. */
    Product asProduct(Term term) {
        if (term.products.size() == 1) {
            return term.products.getFirst();
        }
        return term.isTemperature() ? Product.of(weight(term), term.written) : finished(term);
    }

    /** A term whose temperatures have no more to say, as a coefficient. */
    Product finished(Term term) {
        finish(term, false);
        return coefficient(term.degree(), term.values, term.written);
    }

    static Product coefficient(double degree, Samples values, Expr written) {
        return Product.of(
                Weight.near(degree, 0)
                        ? List.of()
                        : List.of(Factor.coefficient(Factor.Kind.COEFFICIENT, degree, written)),
                values);
    }
}
