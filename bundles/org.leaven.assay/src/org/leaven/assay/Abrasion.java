package org.leaven.assay;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leaven.data.read.Trace;
import org.leaven.formula.units.Unit;

/** Loss of bead diameter from the sugar that abraded gel releases, less that of a blank. */
final class Abrasion extends Described {
    Abrasion() {
        super(
                "abrasion",
                "Abrasion",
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
    public void run(Bench bench) {
        Trace sugar = bench.trace("sugar");
        double[] blank = bench.beside(sugar, "blank");
        double share = bench.number("liquidVolume") / (bench.positive("sugarInGel") * bench.positive("gelVolume"));
        double diameter = bench.positive("diameter");
        double[] loss = IntStream.range(0, sugar.size())
                .mapToDouble(i -> diameter * (1 - Math.cbrt(1 - share * (sugar.values()[i] - blank[i]))))
                .toArray();
        SimpleRegression line = Curves.line(sugar.times(), loss, i -> true);
        bench.report("abrasionRate", "Loss of diameter", "um/d", Math.max(0, line.getSlope()), Curves.slopeWidth(line));
        if (line.getSlope() < Curves.slopeWidth(line)) {
            bench.note("The loss cannot be told from zero.");
        }
        bench.plot(
                "Diameter lost",
                new Trace(sugar.name(), sugar.times(), loss, sugar.rows(), Unit.parse("um"), 1e-6),
                line::predict);
    }
}
