package org.leaven.study.variation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.leaven.model.Study;
import org.leaven.model.Variation;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;

/** Quasi-random values of some factors: a Sobol sequence, with its digits shifted by the seed. */
public final class QuasiRandomSamples {
    private static final int MOST_FACTORS = 50;
    private static final double DIGITS = 0x1p52;

    public final List<VariedParameter> factors;
    public final int samples;
    public final long seed;

    private final StudyContext context;
    private final List<DoubleUnaryOperator> quantiles;

    public QuasiRandomSamples(StudyContext context, Study study, List<Variation> variations) {
        this.context = context;
        factors = VariedParameter.all(context, study, variations);
        if (factors.size() > MOST_FACTORS) {
            throw context.refuse(
                    study,
                    "",
                    "The study draws more than " + MOST_FACTORS + " parameters.",
                    "Keep those with the largest elasticities.");
        }
        quantiles = factors.stream().map(VariedParameter::distribution).toList();
        samples = context.count(study, "samples");
        seed = context.count(study, "seed");
    }

    /** For each sample, {@code sets} independent shares for each factor, set after set. */
    public double[][] shares(int sets) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(sets * factors.size());
        long[] shifts = new SplittableRandom(seed)
                .longs((long) sets * factors.size(), 0, (long) DIGITS)
                .toArray();
        double[][] shares = new double[samples][];
        for (int sample = 0; sample < samples; sample++) {
            double[] point = sequence.nextVector();
            Arrays.setAll(point, i -> ((long) (point[i] * DIGITS) ^ shifts[i]) / DIGITS);
            shares[sample] = point;
        }
        return shares;
    }

    /** The design with each factor at a share of its distribution. */
    public Snapshot design(IntToDoubleFunction share) {
        Snapshot design = context.design();
        for (int i = 0; i < factors.size(); i++) {
            design = factors.get(i).set(design, quantiles.get(i).applyAsDouble(share.applyAsDouble(i)));
        }
        return design;
    }

    /** The value below which a percentage of the finite values lie. */
    public static double percentile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(Arrays.stream(values).filter(Double::isFinite).toArray(), percent);
    }
}
