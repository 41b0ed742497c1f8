package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.leaven.formula.FormulaParser;
import org.leaven.model.snapshot.Snapshot;

/** Random laws of temperature, typed mostly in degC, equal their twins in K, which go through the bare parser. */
class CelsiusTwinTest {
    private static final int TRIALS = Integer.getInteger("leaven.trials", 500);
    private static final Pattern HOLE = Pattern.compile("\\{(\\w)}");

    /** F is a law, L a level, D a difference; l and d are typed ones. */
    private static final Map<String, List<String>> FORMS = Map.of(
            "F",
            List.of(
                    "2^((temperature - {L}) / {D})",
                    "exp(-((temperature - {L}) / {D})^2)",
                    "exp(-(temperature - {L})^2 / (2 * {D}^2))",
                    "exp(0.03 [1/degC] * ({L} - temperature))",
                    "exp(40 [kJ/mol] / 8.314 [J/mol/K] * (1 / {l} - 1 / temperature))",
                    "exp(5000 [K] / {l} - 5000 [K] / temperature)",
                    "(temperature / {l})^1.5",
                    "if(abs(temperature - {L}) > {D} + 0.001 [K], {F}, {F})",
                    "if(temperature + 0.001 [K] > {L}, {F}, 0.5)",
                    "(1 + max(0, temperature - {L}) / {D})",
                    "(2 + tanh((2 * temperature - {l} - {l}) / {D}))",
                    "{F} * {F}",
                    "({F} + {F})"),
            "L",
            List.of(
                    "{l}",
                    "{l}",
                    "{l}",
                    "({L} + {D})",
                    "({L} - {D})",
                    "(({l} + {l}) / 2)",
                    "min({L}, {L})",
                    "({L} + {D} * sin(time / 1 [h]))",
                    "({L} + 2 [degC/h] * time)",
                    "({l} * exp(-time / 3 [h]) + {l} * (1 - exp(-time / 3 [h])))"),
            "D",
            List.of("{d}", "{d}", "{d}", "(2 * {d})", "({d} + {d})", "max({d}, {d})"));

    private final Random random = new Random(12);
    private final Map<String, String> typed = new HashMap<>();
    private final Map<String, Double> kelvin = new HashMap<>();
    private final Map<String, String> numbers = new HashMap<>();

    private String expand(String form, int depth) {
        return HOLE.matcher(form).replaceAll(hole -> {
            String kind = hole.group(1);
            if (!FORMS.containsKey(kind)) {
                return leaf(kind.equals("l"));
            }
            List<String> forms = FORMS.get(kind);
            return Matcher.quoteReplacement(expand(forms.get(random.nextInt(depth > 3 ? 3 : forms.size())), depth + 1));
        });
    }

    /** A parameter, which may have been used before, or a name that stands for a number. */
    private String leaf(boolean level) {
        boolean parameter = random.nextBoolean();
        String name = (level ? "T" : "d") + (parameter ? random.nextInt(3) : "n" + kelvin.size() + "_");
        if (!kelvin.containsKey(name)) {
            double celsius = (level ? random.nextInt(-500, 6000) : random.nextInt(500, 2000)) / 100.0;
            kelvin.put(name, celsius + (level ? 273.15 : 0));
            boolean inKelvin = random.nextInt(5) == 0;
            (parameter ? typed : numbers)
                    .put(
                            name,
                            String.format(
                                    Locale.ROOT,
                                    parameter ? "%.2f %s" : "(%.2f [%s])",
                                    inKelvin ? kelvin.get(name) : celsius,
                                    inKelvin ? "K" : "degC"));
        }
        return name;
    }

    @Test
    void aFormulaInCelsiusEqualsItsTwinInKelvin() {
        for (int trial = 0; trial < TRIALS; trial++) {
            List.of(typed, kelvin, numbers).forEach(Map::clear);
            String twin = expand("{F}", 0);
            kelvin.putAll(Map.of("temperature", 308.15, "time", 7200.0));
            double expected = FormulaParser.parse(twin).evaluate(symbol -> kelvin.get(symbol.name()));
            String formula = Pattern.compile("[Td]n\\d+_").matcher(twin).replaceAll(name -> numbers.get(name.group()));
            String names = typed.entrySet().stream().map(Object::toString).collect(Collectors.joining(";"));
            String about = formula + " with " + names;
            Snapshot design = assertDoesNotThrow(() -> TemperatureDesigns.design(formula, names, ""), about);
            assertEquals(expected, TemperatureDesigns.factor(design), 1e-9 * Math.abs(expected), about);
        }
    }
}
