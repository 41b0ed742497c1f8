package org.leaven.formula.temperature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leaven.formula.Expr;
import org.leaven.formula.temperature.Evidence.Rank;

/**
 * Draws evidence from a finished product. Each temperature in it is paired with what cancels its kelvin: the gas
 * constant, another coefficient, or a temperature on the other side of the fraction.
 */
final class ProductRules {
    /** In K. Above it, a value in kelvin over a temperature is an activation temperature, E / R. */
    static final double HOTTEST = 500;

    /** In K. Below it, what is subtracted in an Arrhenius term is the pole of a Vogel law, and not a shift. */
    private static final double WARMEST_POLE = 248;

    static final double ICE_POINT = 273.15;

    private final Evidence evidence;

    /** The coefficients that meet a known level, and the unknowns that each coefficient meets, formula by formula. */
    private final Set<String> metByLevel = new HashSet<>();

    private final Map<String, List<Factor>> met = new HashMap<>();

    ProductRules(Evidence evidence) {
        this.evidence = evidence;
    }

    /** Whether a number is 273.15, as people round it. */
    static boolean isIcePoint(double number) {
        return Math.abs(number - ICE_POINT) < 0.2;
    }

    /** @param exponent whether the product is all of an exponent */
    void read(Product product, Expr written, boolean exponent) {
        if (product.has(Factor.Kind.UNTYPED) || product.temperatures().isEmpty()) {
            return;
        }
        Pairing pairing = new Pairing(product, written);
        pairing.pairAbsolute();
        pairing.pairCoefficients();
        pairing.pairRatios(exponent);
        for (Factor factor : product.temperatures()) {
            readFactor(factor, written, !pairing.shifted.contains(factor));
        }
    }

    void readFactor(Factor factor, Expr written, boolean maySubtract) {
        Weight weight = factor.weight();
        evidence.require(Rank.SCALING, weight, List.of(0.0, 1.0), Objection.MISMATCH, factor.written());
        if (maySubtract) {
            evidence.preferDifference(weight.known() == 0 ? Rank.SUBTRACTION : Rank.FROM_LEVEL, weight, written);
        }
        if (weight.is(2) && weight.values().stream().anyMatch(ProductRules::isIcePoint)) {
            evidence.requireDifference(weight, Objection.KELVIN_ALREADY, factor.written());
        }
        // A factor of 1 degC or 1 degF is there to supply or strip a unit.
        if (weight.alone()
                .filter(one -> one.kind == Unknown.Kind.CELSIUS_NUMBER
                        && (Weight.near(one.kelvin, ICE_POINT + 1) || Weight.near(one.kelvin, ICE_POINT - 31 / 1.8)))
                .isPresent()) {
            evidence.prefer(Rank.EXPONENT, weight, 0, written);
        }
        evidence.need(weight, written);
    }

    private static boolean isAbsolute(Factor factor) {
        return factor.kind() == Factor.Kind.GAS_CONSTANT
                || factor.degree() > 0
                        && factor.weight()
                                .alone()
                                .filter(one -> !one.isCelsius() && one.kelvin > HOTTEST)
                                .isPresent();
    }

    /** The factors of one product, and how much of each one's degree is still to be cancelled. */
    private final class Pairing {
        final List<Factor> shifted = new ArrayList<>();

        private final List<Factor> factors;
        private final double[] left;
        private final Expr written;

        Pairing(Product product, Expr written) {
            this.written = written;
            factors = product.factors();
            left = factors.stream()
                    .mapToDouble(
                            factor -> factor.isTemperature() && !isAbsolute(factor) ? Math.abs(factor.degree()) : 0)
                    .toArray();
        }

        /** Cancels up to a degree against the coefficient at a position: what follows it first, then what precedes. */
        private List<Factor> cancel(int position, double degree, boolean differencesFirst) {
            List<Integer> candidates = new ArrayList<>();
            for (int i = 0; i < left.length; i++) {
                if (left[i] > 0 && factors.get(i).opposes(factors.get(position))) {
                    candidates.add(i);
                }
            }
            candidates.sort(Comparator.<Integer, Boolean>comparing(
                            i -> factors.get(i).weight().isBalanced() != differencesFirst)
                    .thenComparing(i -> i < position)
                    .thenComparing(i -> Math.abs(i - position)));
            List<Factor> partners = new ArrayList<>();
            double rest = degree;
            for (int i : candidates) {
                if (rest > Weight.TOLERANCE) {
                    double share = Math.min(rest, left[i]);
                    left[i] -= share;
                    rest -= share;
                    partners.add(factors.get(i));
                }
            }
            return partners;
        }

        void pairAbsolute() {
            for (int i = 0; i < left.length; i++) {
                Factor constant = factors.get(i);
                if (isAbsolute(constant)) {
                    cancel(i, Math.abs(constant.degree()), false).forEach(partner -> absolute(constant, partner));
                }
            }
        }

        private void absolute(Factor constant, Factor partner) {
            Weight weight = partner.weight();
            boolean arrhenius = constant.kind() == Factor.Kind.GAS_CONSTANT && partner.degree() < 0;
            if (!weight.subtracts() && arrhenius) {
                evidence.require(Rank.ABSOLUTE, weight, List.of(1.0), Objection.BOTH_WAYS, written);
            } else if (!weight.subtracts()) {
                evidence.prefer(Rank.REFERENCE, weight, 1, written);
            } else if (arrhenius && weight.values().stream().allMatch(value -> value > WARMEST_POLE)) {
                shifted.add(partner);
                evidence.prefer(Rank.REFERENCE, weight, 1, written);
            }
        }

        /** Coefficients cancel only what the temperatures do not cancel among themselves. */
        void pairCoefficients() {
            for (int i = 0; i < left.length; i++) {
                Factor coefficient = factors.get(i);
                double surplus = 0;
                for (int k = 0; k < left.length; k++) {
                    surplus += factors.get(k).opposes(coefficient) ? left[k] : -left[k];
                }
                if (!coefficient.isTemperature() && !isAbsolute(coefficient)) {
                    cancel(i, Math.min(surplus, Math.abs(coefficient.degree())), true)
                            .forEach(partner -> scaled(coefficient, partner));
                }
            }
        }

        private void scaled(Factor coefficient, Factor partner) {
            Weight weight = partner.weight();
            boolean celsius = coefficient.kind() == Factor.Kind.CELSIUS_COEFFICIENT;
            if (celsius && partner.degree() > 0) {
                evidence.requireDifference(weight, Objection.CELSIUS_NUMBER, written);
            } else if (celsius || coefficient.kind() == Factor.Kind.KELVIN_DIFFERENCE) {
                evidence.prefer(Rank.SMALL, weight, 0, written);
            } else if (coefficient.kind() == Factor.Kind.ONE_KELVIN
                    && weight.alone()
                            .filter(one -> one.kind == Unknown.Kind.CELSIUS_NUMBER)
                            .isPresent()) {
                evidence.prefer(Rank.USUAL, weight, 1, written);
            }
            if (coefficient.written().depth() == 0 && !weight.subtracts()) {
                String key = evidence.formula + " " + coefficient.written() + " " + partner.degree();
                List<Factor> waiting = met.computeIfAbsent(key, any -> new ArrayList<>());
                waiting.add(partner);
                if (weight.is(1)) {
                    metByLevel.add(key);
                }
                if (metByLevel.contains(key)) {
                    waiting.forEach(twin -> evidence.prefer(Rank.REFERENCE, twin.weight(), 1, written));
                    waiting.clear();
                }
            }
        }

        /** The first above the line goes with the first below it, and so on; the last serves for any more. */
        void pairRatios(boolean exponent) {
            List<Factor> above = new ArrayList<>();
            List<Factor> below = new ArrayList<>();
            for (int i = 0; i < left.length; i++) {
                if (left[i] > Weight.TOLERANCE) {
                    (factors.get(i).degree() > 0 ? above : below).add(factors.get(i));
                }
            }
            for (int i = 0; i < Math.max(above.size(), below.size()) && !above.isEmpty() && !below.isEmpty(); i++) {
                ratio(above.get(Math.min(i, above.size() - 1)), below.get(Math.min(i, below.size() - 1)), exponent);
            }
        }

        private void ratio(Factor above, Factor below, boolean exponent) {
            for (Factor factor : List.of(above, below)) {
                if (isReference(factor)) {
                    evidence.prefer(Rank.REFERENCE, factor.weight(), 1, written);
                    return;
                }
            }
            Weight unlike = above.weight().plus(-1, below.weight());
            if (below.weight().alone().filter(Unknown::isCelsius).isEmpty()) {
                evidence.prefer(Rank.RATIO, unlike, 0, written);
                return;
            }
            boolean level = above.weight().known() > 0 && !above.weight().subtracts();
            if (exponent && level && factors.size() == 2) {
                evidence.prefer(Rank.EXPONENT, below.weight(), 0, written);
            }
            Objection objection = level ? Objection.CELSIUS_NUMBER : Objection.BOTH_WAYS;
            evidence.require(Rank.RATIO, unlike, List.of(0.0), objection, written);
        }

        /**
         * Whether a difference from this very temperature is on the other side, as in (T - Tref) / Tref. Equal numbers
         * count as one only in an Arrhenius term, because (T - 10 degC) / 10 degC is a Q10 law.
         */
        private boolean isReference(Factor factor) {
            Weight own = factor.weight();
            boolean arrhenius = factors.stream()
                    .anyMatch(other -> isAbsolute(other) || other.weight().is(1) && !other.opposes(factor));
            for (Factor other : factors) {
                Weight difference = other.weight();
                boolean plain = difference.isBalanced() && difference.values().size() <= 2;
                boolean shares = !Collections.disjoint(
                        difference.unknowns().keySet(), own.unknowns().keySet());
                boolean equal = !Collections.disjoint(difference.values(), own.values());
                if (other.opposes(factor)
                        && (arrhenius ? equal && (plain || difference.subtracts()) : shares && plain)) {
                    return !own.isBalanced();
                }
            }
            return false;
        }
    }
}
