package org.leaven.sbml.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Unit.Kind;
import org.sbml.jsbml.UnitDefinition;

/** Defines each unit of a model once, under an id that reads like it, such as {@code g_per_L}. */
final class UnitDefinitions {
    private static final List<Part> MASSES = List.of(
            new Part("g", Kind.GRAM, 1),
            new Part("kg", Kind.GRAM, 1e3),
            new Part("mg", Kind.GRAM, 1e-3),
            new Part("ug", Kind.GRAM, 1e-6));
    private static final List<Part> AMOUNTS = List.of(
            new Part("mol", Kind.MOLE, 1),
            new Part("mmol", Kind.MOLE, 1e-3),
            new Part("kmol", Kind.MOLE, 1e3),
            new Part("umol", Kind.MOLE, 1e-6),
            new Part("nmol", Kind.MOLE, 1e-9));
    private static final List<Part> EXTENTS = List.of(
            new Part("m", Kind.METRE, 1),
            new Part("L", Kind.LITRE, 1),
            new Part("mL", Kind.LITRE, 1e-3),
            new Part("mm", Kind.METRE, 1e-3));
    private static final List<Part> TIMES = List.of(
            new Part("s", Kind.SECOND, 1),
            new Part("min", Kind.SECOND, 60),
            new Part("h", Kind.SECOND, 3600),
            new Part("d", Kind.SECOND, 86_400));
    private static final List<List<Part>> CHOICES =
            List.of(MASSES, AMOUNTS, EXTENTS, TIMES, List.of(new Part("K", Kind.KELVIN, 1)));

    private final Model model;
    private final Identifiers ids = new Identifiers(Arrays.stream(Kind.values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .toList());
    private final Map<ScaledUnit, String> defined = new HashMap<>();
    private final Map<String, ScaledUnit> byId = new HashMap<>();

    /** A multiple of one of SBML's base units. */
    private record Part(String symbol, Kind kind, double multiplier) {
        double scale() {
            return kind == Kind.GRAM || kind == Kind.LITRE ? multiplier / 1000 : multiplier;
        }
    }

    private record Power(Part part, double exponent) {}

    UnitDefinitions(Model model) {
        this.model = model;
    }

    String id(ScaledUnit unit) {
        return unit.isSame(ScaledUnit.NONE)
                ? "dimensionless"
                : defined.computeIfAbsent(
                        new ScaledUnit(
                                unit.dimension(),
                                new BigDecimal(unit.scale())
                                        .round(new MathContext(14))
                                        .doubleValue(),
                                unit.symbol()),
                        any -> define(unit));
    }

    private String define(ScaledUnit unit) {
        List<List<Power>> spellings = spellings(unit.dimension());
        List<Power> powers = spellings.stream()
                .filter(one -> Math.abs(scale(one) / unit.scale() - 1) < 1e-13)
                .findFirst()
                .orElse(spellings.getFirst());
        double rest = new BigDecimal(unit.scale() / scale(powers))
                .round(new MathContext(14))
                .doubleValue();
        String symbol = unit.symbol().isEmpty() ? symbol(powers, rest) : unit.symbol();
        String words = symbol.replaceFirst("^1/", "per ")
                .replace("/", " per ")
                .replace("%", "percent ")
                .replace("-", " minus")
                .replace('µ', 'u')
                .replaceFirst("^(?=\\d)", "times ");
        if (byId.get(Identifiers.spelling(words)) instanceof ScaledUnit same && same.isSame(unit)) {
            return Identifiers.spelling(words);
        }
        UnitDefinition definition = model.createUnitDefinition(ids.claim(words));
        byId.put(definition.getId(), unit);
        definition.setName(symbol);
        powers.forEach(power -> add(definition, power.part.kind, power.part.multiplier, power.exponent));
        if (rest != 1) {
            add(definition, Kind.DIMENSIONLESS, rest, 1);
        }
        return definition.getId();
    }

    private static void add(UnitDefinition definition, Kind kind, double multiplier, double exponent) {
        int scale = (int) Math.round(Math.log10(multiplier));
        boolean decimal = Double.parseDouble("1e" + scale) == multiplier;
        definition.addUnit(
                new org.sbml.jsbml.Unit(decimal ? 1 : multiplier, decimal ? scale : 0, kind, exponent, 3, 2));
    }

    /** The ways to make a dimension of common units, the plainest first. */
    private static List<List<Power>> spellings(Dimension dimension) {
        List<Dimension> bases =
                List.of(Dimension.MASS, Dimension.AMOUNT, Dimension.LENGTH, Dimension.TIME, Dimension.TEMPERATURE);
        List<List<Power>> all = List.of(List.of());
        for (int i = 0; i < bases.size(); i++) {
            double exponent = dimension.exponent(bases.get(i));
            List<Power> powers = CHOICES.get(i).stream()
                    .filter(part -> part.kind != Kind.LITRE || exponent % 3 == 0)
                    .map(part -> new Power(part, part.kind == Kind.LITRE ? exponent / 3 : exponent))
                    .toList();
            all = exponent == 0
                    ? all
                    : all.stream()
                            .flatMap(start -> powers.stream()
                                    .map(power -> Stream.concat(start.stream(), Stream.of(power))
                                            .toList()))
                            .toList();
        }
        return all;
    }

    private static double scale(List<Power> powers) {
        return powers.stream()
                .mapToDouble(power -> Math.pow(power.part.scale(), power.exponent))
                .reduce(1, (a, b) -> a * b);
    }

    private static String symbol(List<Power> powers, double factor) {
        StringJoiner above = new StringJoiner(" ").setEmptyValue("1");
        StringBuilder below = new StringBuilder();
        if (factor > 1) {
            above.add(Numbers.format(factor));
        } else if (factor < 1) {
            below.append('/').append(Numbers.format(1 / factor));
        }
        for (Power power : powers) {
            String text =
                    power.part.symbol + (Math.abs(power.exponent) == 1 ? "" : Numbers.format(Math.abs(power.exponent)));
            if (power.exponent > 0) {
                above.add(text);
            } else {
                below.append('/').append(text);
            }
        }
        return above.toString() + below;
    }
}
