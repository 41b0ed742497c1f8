package org.leaven.reactor.zymotis;

/** Polynomial interpolation through given nodes. */
final class Lagrange {
    private Lagrange() {}

    /** Element (i, j) is the slope at node i of the polynomial that is 1 at node j and 0 at the others. */
    static double[][] slopes(double[] nodes) {
        int count = nodes.length;
        double[] products = new double[count];
        for (int i = 0; i < count; i++) {
            products[i] = 1;
            for (int j = 0; j < count; j++) {
                products[i] *= i == j ? 1 : nodes[i] - nodes[j];
            }
        }
        double[][] slopes = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                if (i != j) {
                    slopes[i][j] = products[i] / products[j] / (nodes[i] - nodes[j]);
                    slopes[i][i] -= slopes[i][j];
                }
            }
        }
        return slopes;
    }
}
