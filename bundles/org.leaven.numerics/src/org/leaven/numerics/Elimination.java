package org.leaven.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The symbolic half of an LU factorization: an order of the diagonal pivots that keeps fill-in low (Markowitz's
 * rule), and the pattern of the factors in that order.
 */
final class Elimination {
    /** The row and column of the matrix that is pivot k. */
    final int[] order;

    /** The factors by rows, with rows and columns numbered by pivot. */
    final int[] rowStart;

    final int[] columns;
    final int[] diagonal;

    /** Where each entry of the matrix sits among the entries of the factors. */
    final int[] place;

    /** The entries of the factors that lie below the diagonal, each followed by the pivot of its row. */
    final int[] lower;

    final Sweeps sweeps;

    Elimination(Sparsity pattern) {
        int size = pattern.size();
        Graph graph = new Graph(pattern);
        order = graph.eliminateAll();
        int[] rank = new int[size];
        for (int k = 0; k < size; k++) {
            rank[order[k]] = k;
        }
        rowStart = new int[size + 1];
        diagonal = new int[size];
        IntStream.Builder all = IntStream.builder();
        for (int k = 0; k < size; k++) {
            int[] row = graph.filled.get(order[k]).stream()
                    .mapToInt(j -> rank[j])
                    .sorted()
                    .toArray();
            Arrays.stream(row).forEach(all);
            diagonal[k] = rowStart[k] + Arrays.binarySearch(row, k);
            rowStart[k + 1] = rowStart[k] + row.length;
        }
        columns = all.build().toArray();
        place = new int[pattern.entries()];
        int entry = 0;
        for (int i = 0; i < size; i++) {
            for (int j : pattern.row(i)) {
                place[entry++] = Arrays.binarySearch(columns, rowStart[rank[i]], rowStart[rank[i] + 1], rank[j]);
            }
        }
        lower = IntStream.range(0, size)
                .flatMap(i -> IntStream.range(rowStart[i], diagonal[i]).flatMap(k -> IntStream.of(k, diagonal[i])))
                .toArray();
        sweeps = new Sweeps(this);
    }

    /** The off-diagonal entries that are left while pivots are eliminated. */
    private static final class Graph {
        private final List<Set<Integer>> rows = new ArrayList<>();
        private final List<Set<Integer>> columns = new ArrayList<>();
        private final List<List<Integer>> filled = new ArrayList<>();

        Graph(Sparsity pattern) {
            for (int i = 0; i < pattern.size(); i++) {
                rows.add(new HashSet<>());
                columns.add(new HashSet<>());
                filled.add(new ArrayList<>(List.of(i)));
            }
            for (int i = 0; i < pattern.size(); i++) {
                for (int j : pattern.row(i)) {
                    link(i, j);
                }
            }
        }

        private void link(int row, int column) {
            if (row != column && rows.get(row).add(column)) {
                columns.get(column).add(row);
                filled.get(row).add(column);
            }
        }

        /** The Markowitz count, with the index in the low digits so that ties are broken the same way each time. */
        private long priority(int pivot) {
            return (long) rows.get(pivot).size() * columns.get(pivot).size() * rows.size() + pivot;
        }

        int[] eliminateAll() {
            int size = rows.size();
            long[] priorities = new long[size];
            TreeSet<Long> queue = new TreeSet<>();
            for (int i = 0; i < size; i++) {
                priorities[i] = priority(i);
                queue.add(priorities[i]);
            }
            int[] order = new int[size];
            for (int k = 0; k < size; k++) {
                order[k] = (int) (queue.removeFirst() % size);
                for (int neighbour : eliminate(order[k])) {
                    queue.remove(priorities[neighbour]);
                    priorities[neighbour] = priority(neighbour);
                    queue.add(priorities[neighbour]);
                }
            }
            return order;
        }

        /** Returns the pivots whose counts have changed. */
        private Set<Integer> eliminate(int pivot) {
            for (int row : columns.get(pivot)) {
                rows.get(row).remove(pivot);
                for (int column : rows.get(pivot)) {
                    link(row, column);
                }
            }
            for (int column : rows.get(pivot)) {
                columns.get(column).remove(pivot);
            }
            Set<Integer> neighbours = new HashSet<>(rows.get(pivot));
            neighbours.addAll(columns.get(pivot));
            return neighbours;
        }
    }
}
