package org.leaven.reactor.gelbead;

import java.util.ArrayList;
import java.util.List;
import org.leaven.engine.reactor.Value;

/**
 * The mean over a bead of the growth that finds no room: (3 / R^3) integral of max(growth, 0) fill^128 r^2 dr.
 *
 * <p>The full zone may be only a few shells wide, and the integrand jumps at its edges: where the gel has just filled,
 * and where the kinetics switch. A sum over shells would jump whenever an edge passes the middle of one. So the edges are
 * located between the middles, and the integral is taken up to them.
 */
final class SludgeIntegral {
    /** The power of the fill that gives the share of growth that leaves. */
    static final int SHARPNESS = 128;

    /** Below this fill, less than 1e-19 of the growth leaves. */
    static final double ROOMY = 0.7;

    /** A shell counts as full from this share on, since the power magnifies the integrator's error in the fill. */
    private static final double SATURATED = 0.9;

    private static final double FULL = Math.pow(SATURATED, 1.0 / SHARPNESS);

    /** Shares that differ by less than this are interpolated linearly. */
    private static final double ALIKE = 0.01;

    private final Shells shells;
    private final int count;

    /** The fill of each shell, then the growth of each, then each switch's margin in each. */
    private final double[] values;

    private SludgeIntegral(Shells shells, double[] values) {
        this.shells = shells;
        this.values = values;
        count = shells.count();
    }

    /**
     * @param fill biomass over its limit
     * @param margins change their signs where the growth may jump
     */
    static Value of(Shells shells, Value fill, Value growth, List<Value> margins) {
        List<Value> parts = new ArrayList<>(List.of(fill, growth));
        parts.addAll(margins);
        // A growth that is the same in all shells is one number.
        parts.replaceAll(part -> part.cells() == 1 ? part.at(new int[shells.count()]) : part);
        return Value.reduce(parts, values -> new SludgeIntegral(shells, values).total(), growth.dimension());
    }

    /** 1 if a full shell lies between two that are far from it, so that the mesh cannot tell how wide the zone is. */
    static double unresolved(double[] fill) {
        for (int i = 1; i < fill.length - 1; i++) {
            if (fill[i] >= FULL && fill[i - 1] < ROOMY && fill[i + 1] < ROOMY) {
                return 1;
            }
        }
        return 0;
    }

    private double total() {
        double sum = oneSided(0, 1, 0) + oneSided(count - 1, count - 2, shells.radius());
        for (int inner = 0; inner < count - 1; inner++) {
            if (fill(inner) > ROOMY || fill(inner + 1) > ROOMY) {
                double jump = jump(inner, inner + 1);
                sum += Double.isNaN(jump)
                        ? between(inner, inner + 1)
                        : oneSided(inner, inner - 1, jump) + oneSided(inner + 1, inner + 2, jump);
            }
        }
        return sum / (shells.radius() * shells.radius() * shells.radius());
    }

    private double fill(int shell) {
        return values[shell];
    }

    /** The growth that a shell would have if it were full. */
    private double growthWhenFull(int shell) {
        return fill(shell) > 0 ? values[count + shell] / fill(shell) : 0;
    }

    /** The share of its growth that leaves a shell. */
    private double share(int shell) {
        if (fill(shell) >= FULL) {
            return 1;
        }
        double share = fill(shell) > ROOMY ? fill(shell) / FULL : 0;
        for (int power = 1; power < SHARPNESS; power *= 2) {
            share *= share;
        }
        return share;
    }

    /** The radius at which the kinetics switch between two shells, or NaN if they do not. */
    private double jump(int one, int other) {
        for (int at = 2 * count; at < values.length; at += count) {
            double here = values[at + one];
            double there = values[at + other];
            if (here < 0 != there < 0) {
                return shells.centre(one) + (shells.centre(other) - shells.centre(one)) * here / (here - there);
            }
        }
        return Double.NaN;
    }

    /** Whether a shell's neighbour exists and has the same branch of the kinetics. */
    private boolean continues(int shell, int neighbour) {
        return neighbour >= 0 && neighbour < count && Double.isNaN(jump(shell, neighbour));
    }

    /** From the middle of a shell to a radius at which its kinetics end, with the slope from the shell behind it. */
    private double oneSided(int shell, int behind, double end) {
        double share = share(shell);
        return share == 0 ? 0 : share * growthUpTo(end, shell, continues(shell, behind) ? behind : shell);
    }

    /** Between the middles of two shells: all of it at the lower share, and up to the front at the higher. */
    private double between(int inner, int outer) {
        if (fill(inner) >= FULL && fill(outer) >= FULL) {
            return positivePart(
                    shells.centre(inner), growthWhenFull(inner), shells.centre(outer), growthWhenFull(outer));
        }
        int fuller = fill(inner) > fill(outer) ? inner : outer;
        int emptier = inner + outer - fuller;
        double lower = share(emptier);
        double more = share(fuller) - lower;
        double width = shells.centre(emptier) - shells.centre(fuller);
        double whole = growthUpTo(shells.centre(emptier), fuller, emptier);
        if (more < ALIKE) {
            return (lower + more / 2) * whole;
        }
        return lower * whole
                + more * growthUpTo(shells.centre(fuller) + front(fuller, emptier) * width, fuller, emptier);
    }

    /**
     * How far the full zone reaches from one shell towards the next, from 0 to 1. The share is the logistic function of
     * {@link #logit}, which is smooth in the radius. A full shell no longer shows its own, so it is extrapolated.
     */
    private double front(int fuller, int emptier) {
        double low = logit(emptier);
        double high = logit(fuller);
        int next = 2 * emptier - fuller;
        if (next >= 0 && next < count) {
            double slope = (low - logit(next)) / (shells.centre(emptier) - shells.centre(next));
            double extrapolated = low + slope * (shells.centre(fuller) - shells.centre(emptier));
            high += share(fuller) * Math.max(0, extrapolated - high);
        }
        if (high - low < ALIKE) {
            return 0.5;
        }
        double mean = (softplus(high) - softplus(low)) / (high - low);
        return (mean - logistic(low)) / (logistic(high) - logistic(low));
    }

    /** ln(share / (1 - share)), which is 128 times the logarithm of the fill that unhindered growth would have given. */
    private double logit(int shell) {
        double logShare = SHARPNESS * Math.log(Math.clamp(fill(shell), Double.MIN_NORMAL, FULL));
        return logShare - Math.log1p(-Math.exp(logShare));
    }

    private static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    /** The integral of the logistic function. */
    private static double softplus(double x) {
        return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }

    /** The integral of 3 r^2 max(growth, 0) from the middle of a shell to a radius, along the line through two shells. */
    private double growthUpTo(double end, int shell, int other) {
        double start = shells.centre(shell);
        double first = growthWhenFull(shell);
        double last = other == shell
                ? first
                : first + (growthWhenFull(other) - first) * (end - start) / (shells.centre(other) - start);
        return positivePart(start, first, end, last);
    }

    /** The integral of 3 r^2 times the positive part of a line between two radii. */
    private static double positivePart(double start, double first, double end, double last) {
        double positive = (first > 0 ? first : 0) + (last > 0 ? last : 0);
        double mean = first * last < 0 ? positive * positive / Math.abs(last - first) / 2 : positive / 2;
        return mean * Math.abs(end - start) * (start * start + start * end + end * end);
    }
}
