package org.leaven.model.snapshot;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;

/** Reads elemental formulas, and gives their masses and their chemical oxygen demand. */
final class ElementalFormula {
    /** The COD of a mole of electrons, in kg: a quarter of a mole of O2. */
    private static final double COD_OF_ELECTRON = 15.999e-3 / 2;

    private static final Pattern PART = Pattern.compile("\\s*([A-Z][a-z]?)(\\d+\\.?\\d*|\\.\\d+)?");

    private static final Pattern HYDRATE = Pattern.compile("[.·•*]\\s*\\d*\\s*H2O$");

    private static final Map<String, Element> ELEMENTS = new TreeMap<>(Map.ofEntries(
            Map.entry("C", new Element(12.011, 4)),
            Map.entry("H", new Element(1.008, 1)),
            Map.entry("O", new Element(15.999, -2)),
            Map.entry("N", new Element(14.007, -3)),
            Map.entry("P", new Element(30.974, 5)),
            Map.entry("S", new Element(32.06, 6)),
            Map.entry("Na", new Element(22.990, 1)),
            Map.entry("K", new Element(39.098, 1)),
            Map.entry("Mg", new Element(24.305, 2)),
            Map.entry("Ca", new Element(40.078, 2)),
            Map.entry("Fe", new Element(55.845, 3)),
            Map.entry("Cl", new Element(35.45, -1))));

    /**
     * @param mass in g/mol
     * @param valence in the compounds that have no COD: CO2, water, ammonium, phosphate and sulfate
     */
    private record Element(double mass, int valence) {}

    private ElementalFormula() {}

    /** @throws InputException if the text is no formula such as CH1.8O0.5N0.2 */
    static Map<String, Double> parse(String typed) {
        String text = Normalizer.normalize(typed.strip(), Normalizer.Form.NFKC);
        if (HYDRATE.matcher(text).find()) {
            throw new InputException(
                    Spelling.quote(typed) + " looks like a hydrate, but a point in a formula is a decimal point.",
                    "Leave out the water, and give the hydrate's molarMass if you weigh that.");
        }
        Map<String, Double> counts = new TreeMap<>();
        Matcher part = PART.matcher(text);
        int position = 0;
        do {
            // In C02 a zero stands for the letter O.
            if (!part.region(position, text.length()).lookingAt()
                    || String.valueOf(part.group(2)).matches("0\\d.*")) {
                throw new InputException(
                        Spelling.quote(typed) + " is not an elemental formula.",
                        "Write it like C6H12O6 or CH1.8O0.5N0.2, without parentheses. A charge has its own attribute.");
            }
            atomicMass(part.group(1));
            counts.merge(part.group(1), part.group(2) == null ? 1 : Double.parseDouble(part.group(2)), (a, b) -> a + b);
            position = part.end();
        } while (position < text.length());
        double hydrogen = counts.getOrDefault("H", 0.0);
        double others =
                counts.values().stream().mapToDouble(Double::doubleValue).sum() - hydrogen;
        if (hydrogen > 4 * others + 2) {
            throw new InputException(
                    Spelling.quote(typed) + " has more hydrogen than its other atoms can hold.",
                    "Look for a zero that stands for the letter O.");
        }
        return Collections.unmodifiableMap(counts);
    }

    private static Element element(String symbol) {
        Element element = ELEMENTS.get(symbol);
        if (element == null) {
            throw new InputException(
                    "The element " + Spelling.quote(symbol) + " is not known.",
                    "Use one of: " + String.join(", ", ELEMENTS.keySet()) + ".");
        }
        return element;
    }

    /**
     * In kg/mol.
     *
     * @throws InputException if there is no such element
     */
    static double atomicMass(String symbol) {
        return element(symbol).mass / 1000;
    }

    /** In kg/mol. */
    static double molarMass(Map<String, Double> formula) {
        return formula.entrySet().stream()
                .mapToDouble(part -> part.getValue() * atomicMass(part.getKey()))
                .sum();
    }

    /** In kg/mol; negative for what takes up electrons, as oxygen and nitrate do. */
    static double cod(Map<String, Double> formula, double charge) {
        return COD_OF_ELECTRON
                * (formula.entrySet().stream()
                                .mapToDouble(part -> part.getValue() * element(part.getKey()).valence)
                                .sum()
                        - charge);
    }
}
