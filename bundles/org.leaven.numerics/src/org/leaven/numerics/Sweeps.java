package org.leaven.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * An LU factorization and its solution as flat lists of operations. Rows of a sparse matrix are too short for loops to
 * pay, and each waits for the one before. So the operations are listed one by one, in an order that puts independent
 * ones side by side, where the processor overlaps them.
 */
final class Sweeps {
    /** A factorization with more operations than this has rows that are long enough for loops. */
    private static final int MOST_LISTED = 200_000;

    /** Triples: x[first] -= factors[second] * x[third], in the numbering of the matrix. */
    final int[] solution;

    /** Triples: f[first] -= f[second] * f[third]; or, for a negative third, f[first] *= f[second]; or, if both are, a pivot. */
    final int[] factorization;

    /** Collects operations that each update one element from up to two others. */
    private static final class Listing {
        private final int[] ready;
        private final IntStream.Builder triples = IntStream.builder();
        private final LongStream.Builder order = LongStream.builder();
        private int count;

        Listing(int elements) {
            ready = new int[elements];
        }

        void add(int target, int second, int third, int source, int otherSource) {
            ready[target] = 1 + Math.max(ready[target], Math.max(ready[source], ready[otherSource]));
            order.add((long) ready[target] << Integer.SIZE | count++);
            triples.add(target).add(second).add(third);
        }

        /** From here on, elements that have been read may be overwritten. */
        void barrier() {
            Arrays.fill(ready, Arrays.stream(ready).max().orElse(0));
        }

        int[] sorted() {
            int[] all = triples.build().toArray();
            return order.build()
                    .sorted()
                    .mapToInt(key -> 3 * (int) key)
                    .flatMap(at -> Arrays.stream(all, at, at + 3))
                    .toArray();
        }
    }

    Sweeps(Elimination plan) {
        int size = plan.order.length;
        Listing solve = new Listing(size);
        long operations = 0;
        for (int i = 0; i < size; i++) {
            for (int k = plan.rowStart[i]; k < plan.diagonal[i]; k++) {
                int j = plan.columns[k];
                solve.add(plan.order[i], k, plan.order[j], plan.order[j], plan.order[j]);
                operations += plan.rowStart[j + 1] - plan.diagonal[j];
            }
        }
        solve.barrier();
        for (int i = size - 1; i >= 0; i--) {
            for (int k = plan.rowStart[i + 1] - 1; k > plan.diagonal[i]; k--) {
                int source = plan.order[plan.columns[k]];
                solve.add(plan.order[i], k, source, source, source);
            }
        }
        solution = solve.sorted();
        factorization = operations > MOST_LISTED ? new int[0] : factorization(plan);
    }

    private static int[] factorization(Elimination plan) {
        Listing list = new Listing(plan.columns.length);
        for (int i = 0; i < plan.order.length; i++) {
            for (int k = plan.rowStart[i]; k < plan.diagonal[i]; k++) {
                for (int m = plan.diagonal[plan.columns[k]] + 1; m < plan.rowStart[plan.columns[k] + 1]; m++) {
                    list.add(
                            Arrays.binarySearch(plan.columns, plan.rowStart[i], plan.rowStart[i + 1], plan.columns[m]),
                            k,
                            m,
                            k,
                            m);
                }
            }
            int pivot = plan.diagonal[i];
            list.add(pivot, -1, -1, pivot, pivot);
            for (int k = pivot + 1; k < plan.rowStart[i + 1]; k++) {
                list.add(k, pivot, -1, pivot, pivot);
            }
        }
        return list.sorted();
    }
}
