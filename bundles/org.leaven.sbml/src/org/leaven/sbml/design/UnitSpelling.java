package org.leaven.sbml.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds Leaven's symbols for a unit that SBML gives as kinds with scales and multipliers. */
final class UnitSpelling {
    /** By kind, the unit that the kind itself is, and then its multiples. */
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("mole", "mol kmol mmol umol nmol pmol fmol"),
            Map.entry("gram", "g t kg mg ug ng pg fg"),
            Map.entry("kilogram", "kg t g mg ug ng pg fg"),
            Map.entry("litre", "L m3 hL dL cL mL uL nL pL fL"),
            Map.entry("metre", "m km dm cm mm um nm"),
            Map.entry("second", "s min h d wk yr ms us"),
            Map.entry("dimensionless", "1 % ppmv"),
            Map.entry("item", "item"),
            Map.entry("radian", "1"),
            Map.entry("steradian", "1"),
            Map.entry("kelvin", "K"),
            Map.entry("hertz", "1/s 1/min 1/h 1/d"),
            Map.entry("katal", "mol/s mmol/s umol/s nmol/s"),
            Map.entry("newton", "N kN mN"),
            Map.entry("joule", "J kJ MJ mJ cal kcal"),
            Map.entry("watt", "W kW MW mW"),
            Map.entry("pascal", "Pa hPa kPa MPa mPa bar atm"));

    private UnitSpelling() {}

    /**
     * One factor of a definition.
     *
     * @param decades the common logarithm of its multiplier and scale together
     */
    record Factor(String kind, double decades, double exponent) {}

    /** Empty if Leaven has no such unit. Programs put a multiplier on whichever factor they like, so it may move to another. */
    static Optional<UnitProduct> of(List<Factor> factors) {
        UnitProduct product = UnitProduct.NONE;
        List<Factor> spelt = new ArrayList<>();
        double rest = 0;
        for (Factor factor : factors) {
            if (!SYMBOLS.containsKey(factor.kind) || !Double.isFinite(factor.decades + factor.exponent)) {
                return Optional.empty();
            }
            boolean found = multiple(factor.kind, factor.decades).isPresent();
            spelt.add(found ? factor : new Factor(factor.kind, 0, factor.exponent));
            rest += found ? 0 : factor.decades * factor.exponent;
        }
        for (Factor factor : spelt) {
            Optional<UnitProduct> taking = factor.exponent == 0
                    ? Optional.empty()
                    : multiple(factor.kind, factor.decades + rest / factor.exponent);
            rest = taking.isPresent() ? 0 : rest;
            product = product.times(taking.or(() -> multiple(factor.kind, factor.decades))
                    .orElseThrow()
                    .power(factor.exponent));
        }
        return rest == 0 && product.isUsable() ? Optional.of(product) : Optional.empty();
    }

    private static Optional<UnitProduct> multiple(String kind, double decades) {
        String[] symbols = Objects.requireNonNull(SYMBOLS.get(kind)).split(" ");
        double wanted = UnitProduct.of(symbols[0]).decades() + decades;
        return Arrays.stream(symbols)
                .map(UnitProduct::of)
                .filter(unit -> Math.abs(unit.decades() - wanted) < 1e-11)
                .findFirst();
    }
}
