package org.leaven.assay.oxygen;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** OUR from the fall with the air off, and kLa from the recovery: dC/dt = kLa (C* - C) - OUR. */
public final class DynamicMethod extends OxygenAssay {
    /** A trace that falls by less than this share of its later rise is plain gassing-out. */
    private static final double SMALL_FALL = 0.15;

    public DynamicMethod() {
        super(
                "Dissolved oxygen with the air off and then on gives OUR and kLa. A trace that only rises is plain gassing-out, with no uptake.",
                OXYGEN);
        input("saturation", "dissolved oxygen at saturation; it is fitted if not given", "mol/m3");
        input("probeLag", "time constant of the probe", "0 s");
        input("lowest", "the lowest reading to use", "mol/m3");
        input("highest", "the highest reading to use", "mol/m3");
        choice("uptake", "none if nothing respires, and any fall is from stripping", "auto", "none");
    }

    @Override
    protected boolean worksOnShares() {
        return true;
    }

    @Override
    public void run(AssayContext context) {
        Trace trace = context.trace("oxygen");
        double[] c = trace.values();
        double[] t = trace.times();
        int bottom = CurveFit.extreme(c, -1);
        double top = Arrays.stream(c, bottom, c.length).max().orElseThrow();
        if (top - c[bottom] <= 8 * CurveFit.noise(c)) {
            throw context.table()
                    .refuse(
                            "The oxygen does not recover after its lowest point.",
                            "Use a trace that goes on until well after the air is back on.");
        }
        int half = IntStream.range(bottom, c.length)
                .filter(i -> c[i] > (top + c[bottom]) / 2)
                .findFirst()
                .orElseThrow();
        double rate = Math.log(2) / Math.max(t[half] - t[bottom], 1e-3);
        double lowest = context.has("lowest") ? context.number("lowest") : Double.NEGATIVE_INFINITY;
        double highest = context.has("highest") ? context.number("highest") : Double.POSITIVE_INFINITY;
        IntPredicate used = i -> c[i] >= lowest && c[i] <= highest;
        boolean clean = context.text("uptake").equals("none");
        if (clean || c[0] - c[bottom] < SMALL_FALL * (top - c[bottom])) {
            context.note(
                    clean
                            ? "Nothing takes oxygen up, so the trace is used from its lowest point."
                            : "The trace hardly falls, so it was taken as gassing-out without uptake, from its lowest point.");
            gassingOut(context, trace, i -> i >= bottom && used.test(i), t[bottom], rate, c[bottom], top);
        } else {
            context.note(
                    "The fall before the lowest point was taken as respiration, which goes on while the air is on. If the"
                            + " oxygen was stripped with nitrogen or sulfite instead, set uptake to none.");
            int halfDown = IntStream.range(0, bottom + 1)
                    .filter(i -> c[i] < (c[0] + c[bottom]) / 2)
                    .findFirst()
                    .orElseThrow();
            double falling = Math.max(2 * (t[bottom] - t[halfDown]), 1e-3);
            offAndOn(context, trace, used, new double[] {
                rate, (c[0] - c[bottom]) / falling, c[0], t[bottom] - t[0], Math.max(0, t[bottom] - falling - t[0]), top
            });
        }
    }

    /** Parameters: kLa, the concentration at the start, and C* unless it is given. */
    private static void gassingOut(
            AssayContext context, Trace trace, IntPredicate used, double start, double rate, double first, double top) {
        ProbeLag probe = new ProbeLag(context.number("probeLag"));
        double given = context.has("saturation") ? context.number("saturation") : Double.NaN;
        CurveFit.Model model =
                (p, time) -> probe.onApproach(p[1], p[1], p.length > 2 ? p[2] : given, p[0], Math.max(0, time - start));
        Estimates fit = CurveFit.fit(
                trace, used, model, Arrays.copyOf(new double[] {rate, first, top}, Double.isNaN(given) ? 3 : 2));
        CurveFit.report(context, "kLa", "Oxygen transfer coefficient", "1/h", fit, p -> p[0]);
        if (Double.isNaN(given)) {
            CurveFit.report(context, "oxygenSaturation", "Saturation", "mol/m3", fit, p -> p[2]);
        }
        context.plot("Dissolved oxygen", trace, time -> model.at(fit.point(), time));
    }

    /** Parameters: kLa, OUR, the level before, the times of air on and air off, and the level after unless C* is given. */
    private static void offAndOn(AssayContext context, Trace trace, IntPredicate used, double[] start) {
        ProbeLag probe = new ProbeLag(context.number("probeLag"));
        double given = context.has("saturation") ? context.number("saturation") : Double.NaN;
        CurveFit.Model model = (p, clock) -> {
            double time = clock - trace.times()[0];
            double off = Math.max(0, p[4]);
            double reading =
                    probe.onLine(p[2], p[2], -p[1], Math.clamp(Math.min(time, p[3]) - off, 0, Double.MAX_VALUE));
            return time <= p[3]
                    ? reading
                    : probe.onApproach(
                            reading,
                            p[2] - p[1] * (p[3] - off),
                            p.length > 5 ? p[5] : given - p[1] / p[0],
                            p[0],
                            time - p[3]);
        };
        Estimates fit = CurveFit.fit(trace, used, model, Arrays.copyOf(start, Double.isNaN(given) ? 6 : 5));
        CurveFit.report(context, "kLa", "Oxygen transfer coefficient", "1/h", fit, p -> p[0]);
        CurveFit.report(context, "our", "Oxygen uptake rate", "mol/m3/h", fit, p -> p[1]);
        if (Double.isNaN(given)) {
            CurveFit.report(context, "oxygenSaturation", "Saturation", "mol/m3", fit, p -> p[5] + p[1] / p[0]);
        }
        context.plot("Dissolved oxygen", trace, time -> model.at(fit.point(), time));
    }
}
