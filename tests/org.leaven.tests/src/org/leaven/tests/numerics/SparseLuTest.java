package org.leaven.tests.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.numerics.SparseLu;
import org.leaven.numerics.Sparsity;

/** Each system is made from its solution. Small, repeating and irregular patterns take different code. */
class SparseLuTest {
    private static void assertSolves(Sparsity pattern, Random random) {
        int size = pattern.size();
        double shift = 2
                + IntStream.range(0, size)
                        .map(row -> pattern.row(row).length)
                        .max()
                        .orElseThrow();
        double[] jacobian = random.doubles(pattern.entries(), -1, 1).toArray();
        double[] x = random.doubles(size, -1, 1).toArray();
        double[] b = new double[size];
        Arrays.setAll(
                b,
                row -> shift * x[row]
                        - Arrays.stream(pattern.row(row))
                                .mapToDouble(j -> jacobian[pattern.entry(row, j)] * x[j])
                                .sum());
        SparseLu lu = new SparseLu(pattern);
        assertTrue(lu.factor(shift, jacobian));
        lu.solve(b);
        assertArrayEquals(x, b, 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"40, 100", "600, 6"})
    void solvesRandomPatterns(int largest, int trials) {
        Random random = new Random(6);
        for (int trial = 0; trial < trials; trial++) {
            int size = random.nextInt(1, largest);
            Sparsity.Builder builder = new Sparsity.Builder(size);
            random.ints(random.nextInt(1, 4) * size, 0, size).forEach(row -> builder.add(row, random.nextInt(size)));
            assertSolves(builder.build(), random);
        }
    }

    /** Some species on a line or a ring of cells, each of which may act on others, move, and meet one common state. */
    @Test
    void solvesMeshes() {
        Random random = new Random(7);
        for (int trial = 0; trial < 60; trial++) {
            int cells = random.nextInt(30, 250);
            int species = random.nextInt(1, 6);
            int links = cells - random.nextInt(2);
            Sparsity.Builder builder = new Sparsity.Builder(cells * species + 1);
            for (int one = 0; one < species * cells; one += cells) {
                int other = random.nextInt(species) * cells;
                int ways = random.nextInt(16);
                for (int cell = 0; cell < links; cell++) {
                    int here = one + cell;
                    int next = one + (cell + 1) % cells;
                    builder.add(here, other + cell)
                            .add(here, (ways & 1) == 0 ? here : next)
                            .add((ways & 2) == 0 ? here : next, here)
                            .add(here, (ways & 4) == 0 ? here : cells * species)
                            .add(ways < 12 ? here : cells * species, here);
                }
            }
            assertSolves(builder.build(), random);
        }
    }

    @Test
    void refusesAPivotThatCancelsOrIsNotFinite() {
        SparseLu lu = new SparseLu(Sparsity.dense(2));
        assertFalse(lu.factor(3, new double[] {2, 1, 1, 2}));
        assertFalse(lu.factor(3, new double[] {Double.NaN, 0, 0, 0}));
        assertFalse(lu.factor(3, new double[] {0, 0, 0, Double.NEGATIVE_INFINITY}));
        assertTrue(lu.factor(4, new double[] {2, 1, 1, 2}));
    }
}
