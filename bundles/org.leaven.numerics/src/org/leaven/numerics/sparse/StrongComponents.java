package org.leaven.numerics.sparse;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The strongly connected components of a pattern, by Tarjan's method: sets of states that all act on each other. */
final class StrongComponents {
    private final int[][] rows;
    private final int[] component;
    private final int[] visit;
    private final int[] earliest;
    private final int[] followed;
    private final Deque<Integer> open = new ArrayDeque<>();
    private int visits;
    private int found;

    private StrongComponents(int[][] rows) {
        this.rows = rows;
        component = new int[rows.length];
        visit = new int[rows.length];
        earliest = new int[rows.length];
        followed = new int[rows.length];
        Arrays.fill(component, -1);
    }

    /** The number of each row's component. A row has entries only in its own component and in earlier ones. */
    static int[] of(int[][] rows) {
        StrongComponents search = new StrongComponents(rows);
        for (int root = 0; root < rows.length; root++) {
            if (search.visit[root] == 0) {
                search.explore(root);
            }
        }
        return search.component;
    }

    private void explore(int root) {
        Deque<Integer> path = new ArrayDeque<>(List.of(root));
        while (!path.isEmpty()) {
            int row = path.getFirst();
            if (visit[row] == 0) {
                visit[row] = ++visits;
                earliest[row] = visits;
                open.push(row);
            }
            if (followed[row] == rows[row].length) {
                path.pop();
                close(row);
            } else if (visit[rows[row][followed[row]]] == 0) {
                path.push(rows[row][followed[row]]);
            } else {
                int column = rows[row][followed[row]++];
                earliest[row] = component[column] < 0 ? Math.min(earliest[row], earliest[column]) : earliest[row];
            }
        }
    }

    private void close(int row) {
        if (earliest[row] == visit[row]) {
            while (component[row] < 0) {
                component[open.pop()] = found;
            }
            found++;
        }
    }
}
