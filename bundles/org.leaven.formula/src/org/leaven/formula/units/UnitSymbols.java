package org.leaven.formula.units;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;

/** The unit symbols that Leaven knows, with and without SI prefixes. */
final class UnitSymbols {
    private static final Map<String, Unit> FIRST_FORMAT = table();
    private static final Map<String, Unit> UNITS = withLabUnits();

    private UnitSymbols() {}

    static Unit named(String symbol) {
        Unit unit = UNITS.get(symbol);
        if (unit == null) {
            throw new InputException(
                    "The unit " + Spelling.quote(symbol) + " is not known.", UnitHints.remedy(symbol, UNITS));
        }
        return unit;
    }

    private static Map<String, Unit> table() {
        Dimension rate = Dimension.NONE.over(Dimension.TIME);
        Dimension force = Dimension.MASS.times(Dimension.LENGTH).over(Dimension.TIME.power(2));
        Dimension energy = force.times(Dimension.LENGTH);
        Dimension pressure = energy.over(Dimension.VOLUME);
        Map<String, Unit> units = new LinkedHashMap<>();
        add(units, "g", "1e-3", Dimension.MASS, "kmun");
        add(units, "t", "1e3", Dimension.MASS, "");
        add(units, "m", "1", Dimension.LENGTH, "kdcmun");
        add(units, "L l", "1e-3", Dimension.VOLUME, "hdcmun");
        add(units, "mol", "1", Dimension.AMOUNT, "kmun");
        add(units, "M", "1e3", Dimension.AMOUNT.over(Dimension.VOLUME), "mun");
        add(units, "s", "1", Dimension.TIME, "mu");
        add(units, "sec second seconds", "1", Dimension.TIME, "");
        add(units, "min minute minutes", "60", Dimension.TIME, "");
        add(units, "h hr hrs hour hours", "3600", Dimension.TIME, "");
        add(units, "d day days", "86400", Dimension.TIME, "");
        add(units, "wk week weeks", "604800", Dimension.TIME, "");
        add(units, "yr year years", "31557600", Dimension.TIME, "");
        add(
                units,
                "lpm",
                BigDecimal.ONE
                        .divide(BigDecimal.valueOf(60_000), Unit.PRECISION)
                        .toString(),
                Dimension.VOLUME.times(rate),
                "");
        add(units, "Hz rps", "1", rate, "");
        add(units, "K", "1", Dimension.TEMPERATURE, "");
        add(units, "N", "1", force, "km");
        add(units, "J", "1", energy, "GMkm");
        add(units, "cal", "4.184", energy, "k");
        add(units, "Wh", "3600", energy, "Mk");
        add(units, "W", "1", energy.times(rate), "Mkm");
        add(units, "Pa", "1", pressure, "GMkhm");
        add(units, "bar", "1e5", pressure, "m");
        add(units, "Bar", "1e5", pressure, "m");
        add(units, "atm", "101325", pressure, "");
        add(units, "cP", "1e-3", pressure.times(Dimension.TIME), "");
        add(units, "Da", "1e-3", Dimension.MOLAR_MASS, "k");
        add(units, "%", "1e-2", Dimension.NONE, "");
        BigDecimal sixtieth = BigDecimal.ONE.divide(BigDecimal.valueOf(60), Unit.PRECISION);
        add(units, "rpm vvm", sixtieth.toString(), rate, "");
        for (String celsius : List.of("degC", "°C")) {
            units.put(celsius, new Unit(celsius, Dimension.TEMPERATURE, BigDecimal.ONE, new BigDecimal("273.15")));
        }
        return Collections.unmodifiableMap(units);
    }

    /** Whether files of format 1 can have a symbol. */
    static boolean isOfFirstFormat(String symbol) {
        return FIRST_FORMAT.containsKey(symbol);
    }

    private static Map<String, Unit> withLabUnits() {
        Map<String, Unit> units = new LinkedHashMap<>(FIRST_FORMAT);
        Dimension pressure = Objects.requireNonNull(units.get("Pa")).dimension();
        Dimension normal = Dimension.VOLUME.times(Dimension.tag("NL"));
        add(units, "g", "1e-3", Dimension.MASS, "pf");
        add(units, "mol", "1", Dimension.AMOUNT, "pf");
        add(units, "M", "1e3", Dimension.AMOUNT.over(Dimension.VOLUME), "p");
        add(units, "L l", "1e-3", Dimension.VOLUME, "pf");
        add(units, "cell cells", "1", Dimension.tag("cells"), "kMG");
        add(units, "item", "1", Dimension.NONE, "");
        add(units, "CFU cfu", "1", Dimension.tag("CFU"), "");
        add(units, "U IU", "1", Dimension.tag("U"), "kMm");
        // An optical density stands for a concentration, so it is diluted and balanced as one.
        add(units, "OD", "1", Dimension.tag("OD").over(Dimension.VOLUME), "");
        for (String tagged : List.of("gCOD", "gN", "gP", "gC")) {
            add(units, tagged, "1e-3", Dimension.MASS.times(Dimension.tag(tagged)), "kmu");
        }
        add(units, "gDW gCDW gDCW", "1e-3", Dimension.MASS.times(Dimension.tag("gDW")), "kmunp");
        add(units, "gO2", "1e-3", Dimension.MASS, "kmu");
        add(units, "eq Eq", "1", Dimension.AMOUNT.times(Dimension.tag("eq")), "kmu");
        add(units, "ppm", "1e-3", Dimension.MASS.over(Dimension.VOLUME), "");
        add(units, "ppb", "1e-6", Dimension.MASS.over(Dimension.VOLUME), "");
        add(units, "ppmv", "1e-6", Dimension.NONE, "");
        add(units, "%w/v", "10", Dimension.MASS.over(Dimension.VOLUME), "");
        add(units, "%v/v %sat", "1e-2", Dimension.NONE, "");
        add(units, "NL Nl", "1e-3", normal, "");
        add(units, "NmL Nml", "1e-6", normal, "");
        add(units, "Nm3", "1", normal, "");
        add(units, "psi psia", "6894.757293168", pressure, "");
        add(units, "mmHg", "133.322387415", pressure, "");
        add(units, "Torr", "133.3223684211", pressure, "");
        BigDecimal degree = BigDecimal.valueOf(5).divide(BigDecimal.valueOf(9), Unit.PRECISION);
        for (String fahrenheit : List.of("degF", "°F")) {
            units.put(
                    fahrenheit,
                    new Unit(
                            fahrenheit,
                            Dimension.TEMPERATURE,
                            degree,
                            new BigDecimal("459.67").multiply(degree, Unit.PRECISION)));
        }
        return Collections.unmodifiableMap(units);
    }

    private static void add(
            Map<String, Unit> units, String spellings, String factor, Dimension dimension, String prefixes) {
        for (String symbol : spellings.split(" ")) {
            units.put(symbol, new Unit(symbol, dimension, new BigDecimal(factor), BigDecimal.ZERO));
            for (char prefix : prefixes.toCharArray()) {
                BigDecimal scaled = new BigDecimal(factor).scaleByPowerOfTen(powerOfTen(prefix));
                units.put(prefix + symbol, new Unit(prefix + symbol, dimension, scaled, BigDecimal.ZERO));
            }
        }
    }

    static int powerOfTen(char prefix) {
        return switch (prefix) {
            case 'G' -> 9;
            case 'M' -> 6;
            case 'k' -> 3;
            case 'h' -> 2;
            case 'd' -> -1;
            case 'c' -> -2;
            case 'm' -> -3;
            case 'u' -> -6;
            case 'n' -> -9;
            case 'p' -> -12;
            case 'f' -> -15;
            default -> throw new IllegalArgumentException(prefix + " is no SI prefix");
        };
    }
}
