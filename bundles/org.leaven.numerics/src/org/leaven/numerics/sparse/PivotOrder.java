package org.leaven.numerics.sparse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * An order of the diagonal pivots that keeps fill-in low: component by component, and within each by Markowitz's rule.
 * Of equal pivots, the one that has waited longest goes first. A chain is then worked from both ends at once, which gives
 * the processor two independent things to do.
 */
final class PivotOrder {
    /** The row and column that is pivot k. */
    final int[] order;

    /** The columns of each row, with those that the elimination fills in. */
    final List<List<Integer>> filled = new ArrayList<>();

    private final List<Set<Integer>> rows = new ArrayList<>();
    private final List<Set<Integer>> columns = new ArrayList<>();

    PivotOrder(int[][] pattern, int[] component) {
        int size = pattern.length;
        for (int i = 0; i < size; i++) {
            rows.add(new HashSet<>());
            columns.add(new HashSet<>());
            filled.add(new ArrayList<>());
        }
        for (int i = 0; i < size; i++) {
            for (int j : pattern[i]) {
                if (i != j && component[i] == component[j]) {
                    link(i, j);
                } else {
                    filled.get(i).add(j);
                }
            }
        }
        long[] cost = new long[size];
        int[] changed = new int[size];
        TreeSet<Integer> queue = new TreeSet<>((a, b) -> component[a] != component[b]
                ? component[a] - component[b]
                : cost[a] != cost[b]
                        ? Long.compare(cost[a], cost[b])
                        : changed[a] != changed[b] ? changed[a] - changed[b] : a - b);
        for (int i = 0; i < size; i++) {
            cost[i] = cost(i);
            queue.add(i);
        }
        order = new int[size];
        for (int k = 0; k < size; k++) {
            order[k] = queue.removeFirst();
            for (int neighbour : eliminate(order[k])) {
                queue.remove(neighbour);
                cost[neighbour] = cost(neighbour);
                changed[neighbour] = k + 1;
                queue.add(neighbour);
            }
        }
    }

    private void link(int row, int column) {
        if (row != column && rows.get(row).add(column)) {
            columns.get(column).add(row);
            filled.get(row).add(column);
        }
    }

    private long cost(int pivot) {
        return (long) rows.get(pivot).size() * columns.get(pivot).size();
    }

    /** Returns the pivots whose costs have changed. */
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
