package org.leaven.tests.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;
import org.leaven.formula.Operator;
import org.leaven.formula.compile.Assignment;
import org.leaven.formula.compile.Element;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.compile.KernelCompiler;
import org.leaven.formula.compile.Loop;
import org.leaven.tests.Designs;

/** Compiled loops against carrying out their assignments one by one. */
class KernelTest {
    private static final int ARRAYS = 3;
    private static final int LENGTH = 60;

    /** Fixed, evenly moving or scattered, and from so few places that elements meet and feed each other. */
    private static Element element(Random random, int rounds) {
        int start = 25 + random.nextInt(4);
        int stride = random.nextInt(-2, 3);
        int[] positions = new int[rounds];
        boolean scattered = random.nextInt(6) == 0;
        Arrays.setAll(positions, round -> scattered ? 24 + random.nextInt(6) : start + stride * round);
        return new Element(random.nextInt(ARRAYS), positions);
    }

    private static Expr formula(Random random, int rounds, int depth) {
        if (depth == 0) {
            return random.nextInt(5) == 0 ? Constant.of(random.nextInt(3)) : element(random, rounds);
        }
        Operator operator = List.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.MIN, Operator.SIN)
                .get(random.nextInt(5));
        return new Call(
                operator,
                Stream.generate(() -> formula(random, rounds, depth - 1))
                        .limit(operator.arity())
                        .toList());
    }

    private static Loop loop(Random random) {
        int rounds = random.nextInt(1, 12);
        return new Loop(
                rounds,
                Stream.generate(() ->
                                new Assignment(element(random, rounds), formula(random, rounds, random.nextInt(3))))
                        .limit(random.nextInt(1, 8))
                        .toList());
    }

    private static int position(Element element, int round) {
        return element.positions()[element.positions().length == 1 ? 0 : round];
    }

    private static void interpret(Loop loop, double[][] arrays) {
        for (int i = 0; i < loop.rounds(); i++) {
            int round = i;
            for (Assignment assignment : loop.body()) {
                arrays[assignment.target().array()][position(assignment.target(), round)] = assignment
                        .value()
                        .evaluate(symbol -> arrays[((Element) symbol).array()][position((Element) symbol, round)]);
            }
        }
    }

    private static double[][] numbers(long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> random.doubles(LENGTH, -1, 1).toArray())
                .limit(ARRAYS)
                .toArray(double[][]::new);
    }

    @Test
    void keepingValuesInRegistersChangesNoResult() {
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            List<Loop> loops = Stream.generate(() -> loop(random))
                    .limit(random.nextInt(1, 5))
                    .toList();
            double[][] expected = numbers(seed);
            loops.forEach(loop -> interpret(loop, expected));
            for (Kernel kernel : List.of(KernelCompiler.looped(loops), KernelCompiler.unrolled(loops))) {
                double[][] arrays = numbers(seed);
                kernel.run(arrays);
                for (int array = 0; array < ARRAYS; array++) {
                    assertArrayEquals(expected[array], arrays[array], 0, "seed " + seed);
                }
            }
        }
    }

    @Test
    void meshesOfAnySizeShareOneClass() {
        IntFunction<Kernel> differences = cells -> KernelCompiler.looped(List.of(new Loop(
                cells,
                List.of(new Assignment(
                        new Element(1, IntStream.range(cells, 2 * cells).toArray()),
                        Algebra.subtract(
                                new Element(0, IntStream.rangeClosed(1, cells).toArray()),
                                new Element(0, IntStream.range(0, cells).toArray())))))));
        assertEquals(differences.apply(20).getClass(), differences.apply(333).getClass());
    }

    @Test
    void anAssignmentPastTheLimitIsRefused() {
        List<Expr> terms =
                IntStream.range(0, 2048).<Expr>mapToObj(i -> new Element(0, i)).toList();
        while (terms.size() > 1) {
            List<Expr> pairs = terms;
            terms = IntStream.range(0, pairs.size() / 2)
                    .mapToObj(i -> Algebra.add(pairs.get(2 * i), pairs.get(2 * i + 1)))
                    .toList();
        }
        List<Loop> sum = List.of(new Loop(1, List.of(new Assignment(new Element(1, 0), terms.getFirst()))));
        Designs.assertContains(
                assertThrows(InputException.class, () -> KernelCompiler.unrolled(sum))
                        .reason(),
                "2000 operations");
    }
}
