package org.leaven.formula.units;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What to write in place of an unknown unit. It goes by meaning and never by likeness, since a letter or its case is all
 * that lies between ML and mL. A symbol is proposed only if the number can stay as it is.
 */
final class UnitHints {
    private static final String GENERAL =
            "Convert the value to units such as g/L, mol/m3, 1/h or Pa s. Capitals matter, and a product needs a space.";

    private static final Pattern PREFIXED =
            Pattern.compile("([GMkhdcmunpf])(g|m|L|l|mol|M|s|N|J|Wh|W|Pa|bar|Hz|cal|Da)");
    private static final Pattern SPELT = Pattern.compile("(mega|kilo|hecto|deci|centi|milli|micro|nano|pico|)(.+?)s?");

    private static final Map<String, String> PREFIXES = Map.of(
            "", "", "mega", "M", "kilo", "k", "hecto", "h", "deci", "d", "centi", "c", "milli", "m", "micro", "u",
            "nano", "n", "pico", "p");

    /** Names in the singular, which may take a prefix. */
    private static final Map<String, String> NAMES = table("""
            gram gramme: g
            liter litre: L
            meter metre: m
            mol mole: mol
            molar: M
            second: s
            newton: N
            joule: J
            watt: W
            pascal: Pa
            bar: bar
            hertz: Hz
            dalton: Da
            """);

    /** Spellings that mean one unit whatever their case. */
    private static final Map<String, String> SYNONYMS = table("""
            mcg: ug
            mcl: uL
            mcmol umol umole umoles: umol
            mmole mmoles: mmol
            kmol kmole kmoles: kmol
            gm gms: g
            kg kgs: kg
            tonne tonnes: t
            ltr ltrs: L
            cc ccm: cm3
            cbm: m3
            micron microns: um
            sec secs: s
            msec: ms
            min mins minute minutes: min
            hr hrs hour hours: h
            day days: d
            wk wks week weeks: wk
            yr yrs year years: yr
            rpm: rpm
            rps: rps
            vvm: vvm
            lpm: lpm
            hz: Hz
            kpa: kPa
            hpa: hPa
            atm atmosphere atmospheres: atm
            kj: kJ
            kw: kW
            kwh: kWh
            kcal: kcal
            kda: kDa
            centipoise: cP
            percent pct: %
            degc °c oc celsius centigrade: degC
            degf °f fahrenheit: degF
            psi psia: psi
            mmhg: mmHg
            torr: Torr
            ppmv: ppmv
            od: OD
            cell cells: cells
            cfu: CFU
            iu: IU
            meq: meq
            nlpm: NL/min
            degk °k kelvin kelvins: K
            """);

    /** Units whose values must be converted. The factors are the units' definitions, to six digits. */
    private static final Map<String, String> CONVERSIONS = table("""
            degr °r rankine: Convert the value: divide it by 1.8 for K.
            c deg degree degrees °: Name the scale. If it is Celsius, write degC.
            ppmw ppbw: By mass, 1 ppm is 1 mg/kg, and 1 ppb is 1 ug/kg. Write that.
            sl slm slpm sccm scfm scfh: Standards differ in their temperature. Convert the value to normal litres, at 0 degC and 1 atm, and write NL or NL/min.
            nm: For newton metres, write N m. Normal cubic metres are Nm3.
            au: If this is an optical density, write OD.
            psig barg: This is a gauge pressure. Where an absolute one is meant, add that of the atmosphere; 1 psi is 6894.76 Pa, and 1 bar is 100000 Pa.
            in inch inches: Convert the value: 1 inch is 0.0254 m.
            ft foot feet: Convert the value: 1 foot is 0.3048 m.
            lb lbs pound pounds: Convert the value: 1 pound is 0.453592 kg.
            gal gallon gallons gpm: Convert the value: 1 US gallon is 3.78541 L, and 1 imperial gallon is 4.54609 L.
            ton tons: Say which: a metric ton is 1000 kg, a short ton 907.185 kg and a long ton 1016.05 kg.
            mo month months: Months differ in length. Give the time in days, as d.
            poise: Convert the value: 1 poise is 0.1 Pa s.
            cst: Convert the value: 1 cSt is 1 mm2/s.
            """);

    private UnitHints() {}

    static String remedy(String symbol, Map<String, Unit> known) {
        String word = symbol.toLowerCase(Locale.ROOT);
        return Optional.ofNullable(SYNONYMS.get(word))
                .map(UnitHints::proposal)
                .or(() -> Optional.ofNullable(CONVERSIONS.get(word)))
                .or(() -> spelt(word)
                        .flatMap(same -> known.containsKey(same)
                                ? Optional.of(proposal(same))
                                : size(same, known)
                                        .map(size -> "Convert the value: 1 " + symbol + " is " + size + ".")))
                .or(() -> size(symbol, known)
                        .map(size -> "Check its capitals. If it is the SI symbol, convert the value: 1 " + symbol
                                + " is " + size + "."))
                .orElse(GENERAL);
    }

    private static String proposal(String symbol) {
        return "Did you mean '" + symbol + "'?";
    }

    /** The symbol for a name such as millilitres. */
    private static Optional<String> spelt(String word) {
        Matcher parts = SPELT.matcher(word);
        return parts.matches()
                ? Optional.ofNullable(NAMES.get(parts.group(2))).map(base -> PREFIXES.get(parts.group(1)) + base)
                : Optional.empty();
    }

    /** One of a symbol with an SI prefix, as a quantity in the known unit of that family which is nearest in size. */
    private static Optional<String> size(String symbol, Map<String, Unit> known) {
        Matcher parts = PREFIXED.matcher(symbol);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int power = UnitSymbols.powerOfTen(parts.group(1).charAt(0));
        String base = parts.group(2);
        return Map.of("G", 9, "M", 6, "k", 3, "", 0, "m", -3, "u", -6, "n", -9).entrySet().stream()
                .filter(prefix -> known.containsKey(prefix.getKey() + base))
                .min(Comparator.comparingInt(prefix -> Math.abs(power - prefix.getValue())))
                .map(prefix -> BigDecimal.ONE
                                .scaleByPowerOfTen(power - prefix.getValue())
                                .toPlainString() + " " + prefix.getKey() + base);
    }

    /** Reads lines of words, a colon, and what each of those words stands for. */
    private static Map<String, String> table(String lines) {
        Map<String, String> table = new HashMap<>();
        lines.lines().map(line -> line.split(": ", 2)).forEach(sides -> {
            for (String word : sides[0].split(" ")) {
                table.put(word, sides[1]);
            }
        });
        return Map.copyOf(table);
    }
}
