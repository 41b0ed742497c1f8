package org.leaven.assay.mechanics;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leaven.assay.Assay;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.read.Trace;
import org.leaven.formula.units.Unit;

/** Loss of bead diameter from the sugar that abraded gel releases, less that of a blank. */
public final class Abrasion extends Assay {
    public Abrasion() {
        super(
                "Sugar in the liquid over time, less that in a column 'blank', gives the loss of bead diameter per day.",
                new Role("sugar", "g/L", "sugars|column|carbohydrate"),
                new Role("blank", "g/L", "control|beaker"));
        input("liquidVolume", "the volume of liquid", "L");
        input("gelVolume", "the volume of all beads at the start", "L");
        input("diameter", "the diameter of a bead at the start", "mm");
        input("sugarInGel", "the sugar that a volume of gel releases", "g/L");
        input("blank", "sugar in the blank, unless it is a column", "0 g/L");
    }

    @Override
    public void run(AssayContext context) {
        Trace sugar = context.trace("sugar");
        double[] blank = context.beside(sugar, "blank");
        double share =
                context.number("liquidVolume") / (context.positive("sugarInGel") * context.positive("gelVolume"));
        double diameter = context.positive("diameter");
        double[] loss = IntStream.range(0, sugar.size())
                .mapToDouble(i -> diameter * (1 - Math.cbrt(1 - share * (sugar.values()[i] - blank[i]))))
                .toArray();
        SimpleRegression line = CurveFit.line(sugar.times(), loss, i -> true);
        context.report(
                "abrasionRate", "Loss of diameter", "um/d", Math.max(0, line.getSlope()), CurveFit.slopeWidth(line));
        if (line.getSlope() < CurveFit.slopeWidth(line)) {
            context.note("The loss cannot be told from zero.");
        }
        context.plot(
                "Diameter lost",
                new Trace(sugar.name(), sugar.times(), loss, sugar.rows(), Unit.parse("um"), 1e-6),
                line::predict);
    }
}
