package org.leaven.reactor.zymotis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Upwind elements from the air inlet to the top, each with the three Radau points as nodes. That is the discontinuous
 * Galerkin method: it conserves heat, is of fifth order where an element ends, and has a node at the very top.
 */
final class AxialMesh {
    static final int NODES = 3;

    private static final double ROOT = Math.sqrt(6);
    private static final double[] POINTS = {0, (4 - ROOT) / 10, (4 + ROOT) / 10, 1};
    private static final double[] WEIGHTS = {(16 - ROOT) / 36, (16 + ROOT) / 36, 1.0 / 9};
    private static final double GROWTH = 1.5;

    final double[] nodes;

    /** The height that each node stands for, in m. */
    final double[] heights;

    /** Elements grow from the first size, at the inlet, up to the largest. */
    AxialMesh(double height, double first, double largest, double refinement) {
        List<Double> ends = new ArrayList<>(List.of(0.0));
        for (double size = first; ends.getLast() < height; size *= GROWTH) {
            ends.add(ends.getLast() + Math.min(size, largest));
        }
        int base = ends.size() - 1;
        int elements = (int) Math.ceil(base * refinement);
        IntToDoubleFunction end = element -> {
            double position = (double) element * base / elements;
            int below = Math.min((int) position, base - 1);
            return height
                    / ends.getLast()
                    * (ends.get(below) + (position - below) * (ends.get(below + 1) - ends.get(below)));
        };
        nodes = new double[NODES * elements];
        heights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double start = end.applyAsDouble(i / NODES);
            double size = end.applyAsDouble(i / NODES + 1) - start;
            nodes[i] = start + size * POINTS[i % NODES + 1];
            heights[i] = size * WEIGHTS[i % NODES];
        }
    }

    /**
     * The value that the air carries out of a node of an element, as weights on the value that enters the element and
     * on those at its nodes. Differences of these give each node's weight times the slope there.
     */
    static double[] outflow(int node) {
        double[][] slopes = Lagrange.slopes(POINTS);
        double[] weights = {1, 0, 0, 0};
        for (int i = 0; i <= node; i++) {
            for (int j = 0; j < weights.length; j++) {
                weights[j] += WEIGHTS[i] * slopes[i + 1][j];
            }
        }
        return weights;
    }
}
