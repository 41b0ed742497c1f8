package org.leaven.engine.chemistry;

import java.util.List;
import org.leaven.engine.symbolic.ImplicitFunction;

/**
 * The pH at which a solution of acids and ions has no net charge, with its derivatives by all that it depends on.
 *
 * <p>The activity coefficient of a form with the charge z is 10^(-L z^2), where L = A (sqrt(I) / (1 + sqrt(I)) - 0.3 I)
 * after Davies, and A = 0 for an ideal solution. A form that has lost j protons therefore has the weight
 * 10^(j pH - pK1 - ... - pKj + L z^2). The unknowns are pH and L; their equations are the charge Q = 0 and that for L.
 *
 * <p>The inputs are, in this order: each solute's total in mol/L, the pK of each solute's dissociations, pKw, A, and the pH
 * if that is held.
 */
public final class ChargeBalance implements ImplicitFunction {
    /** The results. The ionic strength is in mol/L. */
    public static final int PH = 0;

    public static final int ACTIVITY = 1;
    public static final int IONIC_STRENGTH = 2;

    /** The pH is sought between these. Beyond them it is left at the limit. */
    private static final double LOWEST = -2;

    private static final double HIGHEST = 16;
    private static final double LONGEST_STEP = 1.5;
    private static final int MOST_ITERATIONS = 100;
    private static final double LN10 = Math.log(10);

    public final List<Solute> solutes;
    public final boolean held;

    /** The position of pKw among the inputs. */
    private final int water;

    /** @param charge of the form with all its protons */
    public record Solute(double charge, int dissociations) {}

    /** @param held whether the pH is an input, so that only the activities are sought */
    public ChargeBalance(List<Solute> solutes, boolean held) {
        this.solutes = List.copyOf(solutes);
        this.held = held;
        water = solutes.size()
                + solutes.stream().mapToInt(Solute::dissociations).sum();
    }

    @Override
    public int results() {
        return 3;
    }

    @Override
    public void solve(double[] inputs, double[] results, double[][] slopes) {
        Speciation state = settled(inputs);
        results[PH] = state.pH;
        results[ACTIVITY] = state.activity;
        results[IONIC_STRENGTH] = state.strength;
        differentiate(state, inputs[water + 1], slopes);
    }

    /** The total of one solute, in mol/L, that leaves no net charge at the held pH. It may be negative. */
    public double titrate(double[] given, int titrant) {
        double[] inputs = given.clone();
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            Speciation state = settled(inputs);
            double step = state.charge / state.chargeBy[titrant];
            inputs[titrant] -= step;
            if (!(Math.abs(step) > 1e-14 * Math.abs(inputs[titrant]))) {
                break;
            }
        }
        return inputs[titrant];
    }

    /** L changes the ionic strength only a little, so repeating its equation converges. */
    private Speciation settled(double[] inputs) {
        Speciation state = new Speciation(inputs);
        for (int round = 0; round < MOST_ITERATIONS; round++) {
            if (held) {
                state.moveTo(inputs[water + 2]);
            } else {
                neutralize(state);
            }
            double next = inputs[water + 1] * davies(state.strength);
            if (!(Math.abs(next - state.activity) > 1e-14)) {
                break;
            }
            state.activity = next;
        }
        return state;
    }

    private static double davies(double strength) {
        double root = Math.sqrt(strength);
        return root / (1 + root) - 0.3 * strength;
    }

    /** Newton's method, with bisection wherever it would leave the bracket. The charge falls as the pH rises. */
    private static void neutralize(Speciation state) {
        double low = LOWEST;
        double high = HIGHEST;
        state.moveTo(state.pH);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double step = Math.clamp(-state.charge / state.chargeByPh, -LONGEST_STEP, LONGEST_STEP);
            if (!(Math.abs(step) > 1e-8)) {
                state.moveTo(state.pH + step);
                return;
            }
            low = state.charge > 0 ? state.pH : low;
            high = state.charge > 0 ? high : state.pH;
            double next = state.pH + step;
            state.moveTo(next > low && next < high ? next : (low + high) / 2);
        }
    }

    /** By the implicit function theorem, on Q = 0 or pH = input, and L - A davies(I) = 0. */
    private void differentiate(Speciation state, double factor, double[][] slopes) {
        double root = Math.sqrt(state.strength);
        double byStrength = factor * (1 / (2 * root * (1 + root) * (1 + root)) - 0.3);
        double strengthByPh = -state.chargeByActivity / 2;
        double a = held ? 1 : state.chargeByPh;
        double b = held ? 0 : state.chargeByActivity;
        double c = -byStrength * strengthByPh;
        double d = 1 - byStrength * state.strengthByActivity;
        double determinant = a * d - b * c;
        for (int i = 0; i < state.chargeBy.length; i++) {
            double first = !held ? -state.chargeBy[i] : i == water + 2 ? 1 : 0;
            double second = i == water + 1 ? davies(state.strength) : byStrength * state.strengthBy[i];
            slopes[PH][i] = (d * first - b * second) / determinant;
            slopes[ACTIVITY][i] = (a * second - c * first) / determinant;
            slopes[IONIC_STRENGTH][i] =
                    state.strengthBy[i] + strengthByPh * slopes[PH][i] + state.strengthByActivity * slopes[ACTIVITY][i];
        }
    }

    /** The charge Q and the ionic strength I at some pH and L, with their partial derivatives. */
    private final class Speciation {
        double pH = 7;
        double activity;
        double charge;
        double strength;
        double chargeByPh;
        double chargeByActivity;
        double strengthByActivity;

        /** By each input. */
        final double[] chargeBy;

        final double[] strengthBy;

        private final double[] inputs;
        private final double[] constants;
        private final double[] shares = new double[water + 1];

        Speciation(double[] inputs) {
            this.inputs = inputs;
            chargeBy = new double[inputs.length];
            strengthBy = new double[inputs.length];
            constants = new double[water + 1];
            for (int i = solutes.size(); i <= water; i++) {
                constants[i] = Math.exp(-LN10 * inputs[i]);
            }
        }

        void moveTo(double next) {
            pH = next;
            double h = Math.exp(-LN10 * pH);
            double inverseGamma = activity == 0 ? 1 : Math.exp(LN10 * activity);
            double protons = h * inverseGamma;
            double hydroxide = constants[water] / h * inverseGamma;
            charge = protons - hydroxide;
            strength = (protons + hydroxide) / 2;
            chargeByPh = -2 * LN10 * strength;
            chargeByActivity = LN10 * charge;
            strengthByActivity = LN10 * strength;
            chargeBy[water] = LN10 * hydroxide;
            strengthBy[water] = -LN10 * hydroxide / 2;
            for (int i = 0, first = solutes.size(); i < solutes.size(); first += solutes.get(i++).dissociations) {
                distribute(solutes.get(i), first, h);
                add(i, first);
            }
            // An integrator may try a concentration that is a little below zero.
            strength = Math.max(strength, 1e-12);
        }

        /** Works out the share of each form of a solute, whose first constant is at a position. */
        private void distribute(Solute solute, int first, double h) {
            shares[0] = 1;
            double sum = 1;
            for (int lost = 1; lost <= solute.dissociations; lost++) {
                double gamma = activity == 0 ? 1 : Math.exp(LN10 * activity * (2 * (lost - solute.charge) - 1));
                shares[lost] = shares[lost - 1] * constants[first + lost - 1] / h * gamma;
                sum += shares[lost];
            }
            for (int lost = 0; lost <= solute.dissociations; lost++) {
                shares[lost] /= sum;
            }
        }

        /** The derivative of a mean over the forms is its covariance with that of the logarithm of their weights. */
        private void add(int index, int first) {
            Solute solute = solutes.get(index);
            double total = inputs[index];
            double mean = 0;
            double square = 0;
            for (int lost = 0; lost <= solute.dissociations; lost++) {
                mean += shares[lost] * (solute.charge - lost);
                square += shares[lost] * (solute.charge - lost) * (solute.charge - lost);
            }
            charge += total * mean;
            strength += total * square / 2;
            chargeBy[index] = mean;
            strengthBy[index] = square / 2;
            double chargeByPk = 0;
            double strengthByPk = 0;
            for (int lost = solute.dissociations; lost >= 0; lost--) {
                double z = solute.charge - lost;
                double weight = LN10 * total * shares[lost];
                chargeByPh -= weight * (z - mean) * (z - mean);
                chargeByActivity += weight * (z - mean) * (z * z - square);
                strengthByActivity += weight * (z * z - square) * (z * z - square) / 2;
                chargeByPk -= weight * (z - mean);
                strengthByPk -= weight * (z * z - square) / 2;
                if (lost > 0) {
                    chargeBy[first + lost - 1] = chargeByPk;
                    strengthBy[first + lost - 1] = strengthByPk;
                }
            }
        }
    }
}
