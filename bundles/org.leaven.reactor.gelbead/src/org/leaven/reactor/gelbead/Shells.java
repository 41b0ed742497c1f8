package org.leaven.reactor.gelbead;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leaven.engine.reactor.Axis;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;

/**
 * Finite volumes in a sphere, numbered from the centre. They are thin and nearly even through the active layer, where
 * full shells can lie next to empty ones, and grow with depth below it. The layer is measured in penetration depths,
 * so it gets the same shells in a bead of any size.
 */
final class Shells {
    /** The active layer in penetration depths, and the shells in each of those at the surface. */
    private static final double LAYER = 2.2;

    private static final double IN_LAYER = 20;

    /** Further shells for each factor of e in depth, which resolve a thinner layer, and spread evenly, for the core. */
    private static final double PER_FOLD = 3;

    private static final double EVEN = 20;

    /** The thesis takes the edge of the layer where colonies have 40 % of the largest radius. */
    private static final double EDGE = 0.4 * 0.4 * 0.4;

    private final double radius;
    private final double[] faces;
    private final double[] centres;

    Shells(double radius, double penetration, double refinement) {
        this.radius = radius;
        double scale = Math.clamp(penetration, radius / 1000, 10 * radius);
        DoubleUnaryOperator above = down -> IN_LAYER * LAYER * Math.atan(down / (LAYER * scale))
                + PER_FOLD * Math.log1p(4 * down / scale)
                + EVEN * down / radius;
        double all = above.applyAsDouble(radius);
        int count = (int) Math.ceil(refinement * Math.ceil(all));
        faces = new double[count + 1];
        faces[count] = radius;
        double depth = 0;
        for (int i = count - 1; i > 0; i--) {
            // The number of shells above a depth is concave in it, so Newton's method cannot overshoot from above.
            double change = radius;
            while (change > 1e-9 * depth) {
                double density = IN_LAYER / scale / (1 + Math.pow(depth / (LAYER * scale), 2))
                        + PER_FOLD / (scale / 4 + depth)
                        + EVEN / radius;
                change = (all * (count - i) / count - above.applyAsDouble(depth)) / density;
                depth += change;
            }
            faces[i] = radius - depth;
        }
        centres = IntStream.range(0, count)
                .mapToDouble(i -> (faces[i] + faces[i + 1]) / 2)
                .toArray();
    }

    int count() {
        return centres.length;
    }

    double radius() {
        return radius;
    }

    /** The radius of the middle of a shell. */
    double centre(int shell) {
        return centres[shell];
    }

    /** Each shell's share of the volume. */
    Value shares() {
        return Value.of(IntStream.range(0, count())
                .mapToDouble(i -> Math.pow(faces[i + 1] / radius, 3) - Math.pow(faces[i] / radius, 3))
                .toArray());
    }

    /** For each inner face: its area over the distance between the shells beside it, per volume of bead. */
    Value links() {
        return Value.of(
                Dimension.LENGTH.power(-2),
                IntStream.range(1, count())
                        .mapToDouble(i -> 3 * faces[i] * faces[i] / Math.pow(radius, 3) / (centres[i] - centres[i - 1]))
                        .toArray());
    }

    /** From the middle of the outermost shell to the surface. */
    Value gap() {
        return Value.of(Dimension.LENGTH, radius - centres[count() - 1]);
    }

    Axis axis() {
        return new Axis("Radius", Unit.parse("mm"), centres);
    }

    /** The depth at which the biomass has fallen to the edge of its layer; the radius if it nowhere has. */
    double layerThickness(double[] biomass) {
        int peak = 0;
        for (int i = 0; i < biomass.length; i++) {
            peak = biomass[i] >= biomass[peak] ? i : peak;
        }
        double edge = EDGE * biomass[peak];
        for (int i = peak - 1; i >= 0 && edge > 0; i--) {
            if (biomass[i] < edge) {
                return radius
                        - centres[i]
                        - (centres[i + 1] - centres[i]) * (edge - biomass[i]) / (biomass[i + 1] - biomass[i]);
            }
        }
        return radius;
    }
}
