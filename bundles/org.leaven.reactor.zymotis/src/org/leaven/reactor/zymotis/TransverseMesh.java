package org.leaven.reactor.zymotis;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * One spectral element from the mid-plane (0) to the plate (1). The nodes are half of the Gauss-Lobatto points of the
 * whole slab, so the profile is even, the mid-plane and the plate are nodes, and nodes crowd at the plate.
 */
final class TransverseMesh {
    final double[] nodes;

    /** Each node's share of the width. */
    final double[] weights;

    private final double[][] slopes;

    /** @param count nodes; 1 gives a bed that is uniform across */
    TransverseMesh(int count) {
        nodes = new double[count];
        weights = new double[count];
        slopes = new double[count][count];
        if (count == 1) {
            weights[0] = 1;
            return;
        }
        int degree = 2 * (count - 1);
        PolynomialFunction legendre = PolynomialsUtils.createLegendrePolynomial(degree);
        nodes[count - 1] = 1;
        for (int i = 1; i < count - 1; i++) {
            // Each Lobatto point lies within half a spacing of its Chebyshev neighbour.
            nodes[i] = new BrentSolver(1e-15, 1e-15)
                    .solve(
                            200,
                            legendre.derivative(),
                            Math.sin(Math.PI * (i - 0.5) / degree),
                            Math.sin(Math.PI * (i + 0.5) / degree));
        }
        for (int i = 0; i < count; i++) {
            weights[i] = (i == 0 ? 1 : 2) / (degree * (degree + 1) * Math.pow(legendre.value(nodes[i]), 2));
        }
        double[][] inSquare =
                Lagrange.slopes(Arrays.stream(nodes).map(x -> x * x).toArray());
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                slopes[i][j] = 2 * nodes[i] * inSquare[i][j];
            }
        }
    }

    /** The conductance between two nodes for unit width and conductivity: minus the Galerkin stiffness. */
    double conductance(int a, int b) {
        double stiffness = 0;
        for (int i = 0; i < nodes.length; i++) {
            stiffness += weights[i] * slopes[i][a] * slopes[i][b];
        }
        return -stiffness;
    }
}
