package org.leaven.tests.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Derivative;
import org.leaven.formula.DimensionCheck;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Name;
import org.leaven.formula.Operator;
import org.leaven.formula.compile.Assignment;
import org.leaven.formula.compile.Element;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.compile.KernelCompiler;
import org.leaven.formula.compile.Loop;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.tests.Designs;

class FormulaTest {
    private static final Name X = new Name("x");
    private static final Map<String, String> UNITS = Map.of("S", "g/L", "K", "g/L", "mu", "1/h", "n", "");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3                 | 7
            8 - 3 - 2                 | 3
            8 / 4 / 2                 | 1
            2 ^ 3 ^ 2                 | 512
            -2 ^ 2                    | -4
            2 ** -1                   | 0.5
            min(3, 1, 2) + max(4, 5)  | 6
            if(2 > 1 and not 1 >= 2, 10, 20) | 10
            1 < 0 or 1 <= 1           | 1
            ln(exp(2)) + log10(1000)  | 5
            cos(pi) + sqrt(abs(-9))   | 2
            2 [h] / 30 [min]          | 4
            -5 [degC]                 | 268.15
            0 / 0                     | 0
            """)
    void followsTheUsualPrecedence(String text, double value) {
        assertEquals(value, FormulaParser.parse(text).evaluate(symbol -> Double.NaN), 1e-13);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mu * S / (K + S)          | 1/s
            sqrt(S * K)               | kg/m3
            S^(2/3) * K^(1/3)         | kg/m3
            (S / K)^n                 | 1
            max(S - 2 [mg/L], 0)      | kg/m3
            if(S > 0, mu, 0)          | 1/s
            """)
    void findsDimensions(String text, String dimension) {
        assertEquals(dimension, dimensionOf(text).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "S + mu",
                "S + 1",
                "exp(S)",
                "S^n",
                "min(S, mu)",
                "if(S, 1, 2)",
                "S < 1",
                "2^S",
                "S +",
                "2 S",
                "log(n)",
                "if(1, 2)",
                "(S"
            })
    void refusesWithARemedy(String text) {
        assertFalse(assertThrows(InputException.class, () -> dimensionOf(text))
                .remedy()
                .isEmpty());
    }

    private static Dimension dimensionOf(String text) {
        return DimensionCheck.of(
                FormulaParser.parse(text),
                symbol -> Unit.parse(UNITS.get(symbol.name())).dimension());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "abs(", "2^", "1+", "not "})
    void refusesDeepNestingOfEveryKind(String piece) {
        assertThrows(InputException.class, () -> FormulaParser.parse(piece.repeat(10_000) + "1"));
        Designs.assertContains(
                assertThrows(InputException.class, () -> FormulaParser.parse(piece.repeat(900) + "1"))
                        .reason(),
                "nested");
    }

    @Test
    void anyTextParsesOrIsRefused() {
        String[] pieces = {
            "x", "1", "2.5e3", "(", ")", "+", "-", "*", "/", "^", ",", "min", "if", "[", "]", "h", "<", "=", " ", "and",
            ".", "é"
        };
        Random random = new Random(2);
        int parsed = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(random.nextInt(8), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            try {
                FormulaParser.parse(text);
                parsed++;
            } catch (InputException e) {
                assertFalse(e.remedy().isEmpty(), text);
            }
        }
        assertTrue(parsed > 500);
    }

    @Test
    void printedFormulasParseBackToTheSameValue() {
        Random random = new Random(3);
        for (int trial = 0; trial < 1000; trial++) {
            Expr formula = randomFormula(random, 5);
            double x = random.nextDouble(0.1, 2);
            assertEquals(at(formula, x), at(FormulaParser.parse(formula.toString()), x), 0, formula::toString);
        }
    }

    @Test
    void derivativesMatchFiniteDifferences() {
        Random random = new Random(4);
        int compared = 0;
        for (int trial = 0; trial < 4000; trial++) {
            Expr formula = randomFormula(random, 4);
            double x = random.nextDouble(0.1, 2);
            double h = 1e-6;
            double left = (at(formula, x) - at(formula, x - h)) / h;
            double right = (at(formula, x + h) - at(formula, x)) / h;
            double slope = new Derivative(X).of(formula).evaluate(symbol -> symbol.equals(X) ? x : 0.7);
            if (Math.abs(left - right) < 1e-3 && Math.abs(at(formula, x)) < 1e3 && Double.isFinite(slope)) {
                assertEquals((left + right) / 2, slope, 1e-5 * (1 + Math.abs(slope)), formula::toString);
                compared += slope == 0 ? 0 : 1;
            }
        }
        assertTrue(compared > 800, "compared " + compared);
    }

    @Test
    void compiledKernelsAgreeWithTheInterpreter() {
        Random random = new Random(5);
        double[] xs = {0.3, 1.1, 1.9};
        for (int trial = 0; trial < 300; trial++) {
            Expr formula = new Call(
                    Operator.ADD,
                    List.of(randomFormula(random, 5), new Call(Operator.MULTIPLY, List.of(X, new Name("p")))));
            Expr placed = formula.<Expr>fold((node, arguments) -> node instanceof Call call
                    ? new Call(call.operator(), arguments)
                    : node.equals(X) ? new Element(0, 0, 1, 2) : node instanceof Name ? new Element(1, 0) : node);
            List<Loop> loops = List.of(new Loop(3, List.of(new Assignment(new Element(2, 2, 1, 0), placed))));
            for (Kernel kernel : List.of(KernelCompiler.looped(loops), KernelCompiler.unrolled(loops))) {
                double[] out = new double[3];
                kernel.run(new double[][] {xs, {0.7}, out});
                for (int cell = 0; cell < 3; cell++) {
                    assertEquals(at(formula, xs[cell]), out[2 - cell], 0, formula::toString);
                }
            }
        }
    }

    private static double at(Expr formula, double x) {
        return formula.evaluate(symbol -> symbol.equals(X) ? x : 0.7);
    }

    private static Expr randomFormula(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return List.of(
                            X,
                            X,
                            new Name("p"),
                            Constant.of(random.nextInt(1, 4)),
                            Constant.of(random.nextDouble(-2, 2)))
                    .get(random.nextInt(5));
        }
        Operator operator = Operator.values()[random.nextInt(Operator.values().length)];
        return new Call(
                operator,
                Stream.generate(() -> randomFormula(random, depth - 1))
                        .limit(operator.arity())
                        .toList());
    }
}
