package org.leaven.assay.mechanics;

import java.util.Arrays;
import org.leaven.assay.Assay;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** Strain under a constant load, and how much of it comes back when the load is taken off. */
public final class Creep extends Assay {
    public Creep() {
        super(
                "The height or strain of a sample under a load, and after it, gives the strain reached and the share recovered.",
                new Role("height", "mm", "h|thickness"),
                new Role("strain", "", "deformation"));
        input("initialHeight", "the height before the load; the first row's if not given", "mm");
        input("unloadTime", "when the load is taken off; at the largest strain if not given", "h");
    }

    @Override
    public void run(AssayContext context) {
        boolean heights = context.find("strain").isEmpty();
        Trace trace = context.trace(heights ? "height" : "strain");
        double initial =
                heights && context.has("initialHeight") ? context.positive("initialHeight") : trace.values()[0];
        double[] strain = Arrays.stream(trace.values())
                .map(value -> Math.abs(heights ? Math.log(value / initial) : value))
                .toArray();
        double[] t = trace.times();
        double unload = context.has("unloadTime") ? context.number("unloadTime") : t[CurveFit.extreme(strain, 1)];
        int loaded = Math.max(
                0, (int) Arrays.stream(t).filter(time -> time <= unload).count() - 1);
        // The jumps at loading and unloading are no noise, so it is judged in between.
        double width = Estimates.reach(loaded - 3)
                * CurveFit.noise(Arrays.copyOfRange(strain, Math.min(1, loaded), loaded + 1));
        double left = strain[strain.length - 1] / strain[loaded];
        context.report("creepStrain", "Strain at the end of the load", "", strain[loaded], width);
        if (loaded < strain.length - 1) {
            context.report(
                    "recovered",
                    "Share of the strain recovered",
                    "%",
                    1 - left,
                    width * Math.hypot(1, left) / strain[loaded]);
        } else {
            context.note("The trace ends under load, so nothing is known of recovery.");
        }
        context.plot(
                "Strain",
                "",
                trace,
                strain,
                Arrays.stream(strain).map(any -> width).toArray());
    }
}
