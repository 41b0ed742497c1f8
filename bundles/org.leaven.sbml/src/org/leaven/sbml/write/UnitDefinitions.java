package org.leaven.sbml.write;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.sbml.design.UnitProduct;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Unit.Kind;
import org.sbml.jsbml.UnitDefinition;

/** Defines each unit of a model once, under an id that reads like it, such as {@code g_per_L}. */
final class UnitDefinitions {
    private static final Map<Kind, Unit> KINDS = Map.of(
            Kind.GRAM,
            Unit.parse("g"),
            Kind.MOLE,
            Unit.parse("mol"),
            Kind.LITRE,
            Unit.parse("L"),
            Kind.METRE,
            Unit.parse("m"),
            Kind.SECOND,
            Unit.parse("s"),
            Kind.KELVIN,
            Unit.parse("K"),
            Kind.PASCAL,
            Unit.parse("Pa"),
            Kind.JOULE,
            Unit.parse("J"),
            Kind.WATT,
            Unit.parse("W"),
            Kind.DIMENSIONLESS,
            Unit.NONE);

    private final Model model;
    private final Identifiers ids = new Identifiers(Arrays.stream(Kind.values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .toList());
    private final Map<UnitProduct, String> defined = new HashMap<>();

    /** A multiple of one of SBML's own units. */
    private record Multiple(Kind kind, double multiplier) {}

    UnitDefinitions(Model model) {
        this.model = model;
    }

    String id(SbmlUnit unit) {
        return unit.isSame(SbmlUnit.NONE) ? "dimensionless" : defined.computeIfAbsent(unit.spelling(), this::define);
    }

    private String define(UnitProduct unit) {
        String symbol = unit.symbol()
                .replace("(%)", "%")
                .replaceFirst("^\\((.*)\\)$", unit.exponents().size() == 1 ? "$1" : "$0");
        UnitDefinition definition = model.createUnitDefinition(ids.claim(symbol.replaceFirst("^1/", "per ")
                .replace("/", " per ")
                .replace("%", "percent ")
                .replaceAll("[µμ]", "u")
                .replaceFirst("^(?=\\d)", "times ")));
        definition.setName(symbol);
        Map<Multiple, Double> powers = new LinkedHashMap<>();
        unit.exponents()
                .forEach((factor, exponent) -> multiples(factor)
                        .forEach((multiple, own) -> powers.merge(multiple, own * exponent, (a, b) -> a + b)));
        powers.forEach((multiple, exponent) -> {
            int scale = (int) Math.round(Math.log10(multiple.multiplier));
            boolean decimal = Double.parseDouble("1e" + scale) == multiple.multiplier;
            if (exponent != 0 && !multiple.equals(new Multiple(Kind.DIMENSIONLESS, 1))) {
                definition.addUnit(new org.sbml.jsbml.Unit(
                        decimal ? 1 : multiple.multiplier, decimal ? scale : 0, multiple.kind, exponent, 3, 2));
            }
        });
        return definition.getId();
    }

    /** One of Leaven's units as powers of SBML's. The first takes its size. */
    private static Map<Multiple, Double> multiples(Unit unit) {
        Map<Kind, Double> kinds = kinds(unit.dimension().untagged());
        double rest = unit.factor().doubleValue();
        for (Map.Entry<Kind, Double> kind : kinds.entrySet()) {
            rest /= Math.pow(
                    Objects.requireNonNull(KINDS.get(kind.getKey())).factor().doubleValue(), kind.getValue());
        }
        Map<Multiple, Double> multiples = new LinkedHashMap<>();
        for (Map.Entry<Kind, Double> kind : kinds.entrySet()) {
            multiples.put(
                    new Multiple(
                            kind.getKey(),
                            multiples.isEmpty() ? SbmlUnit.rounded(Math.pow(rest, 1 / kind.getValue())) : 1),
                    kind.getValue());
        }
        return multiples;
    }

    private static Map<Kind, Double> kinds(Dimension dimension) {
        Map<Kind, Double> kinds = new LinkedHashMap<>();
        KINDS.forEach((kind, unit) -> {
            if (unit.dimension().equals(dimension)) {
                kinds.put(kind, 1.0);
            }
        });
        if (kinds.isEmpty()) {
            double length = dimension.exponent(Dimension.LENGTH);
            kinds.put(Kind.GRAM, dimension.exponent(Dimension.MASS));
            kinds.put(Kind.MOLE, dimension.exponent(Dimension.AMOUNT));
            kinds.put(length % 3 == 0 ? Kind.LITRE : Kind.METRE, length % 3 == 0 ? length / 3 : length);
            kinds.put(Kind.SECOND, dimension.exponent(Dimension.TIME));
            kinds.put(Kind.KELVIN, dimension.exponent(Dimension.TEMPERATURE));
            kinds.values().removeIf(exponent -> exponent == 0);
        }
        return kinds;
    }
}
