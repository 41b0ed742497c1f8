package org.leaven.assay.economics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leaven.assay.Assay;
import org.leaven.assay.AssayContext;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.ResultFigures;
import org.leaven.formula.units.Unit;

/** The yearly cost of a bead reactor against its rival's, and the support lifetime at which they are equal. */
public final class BreakEven extends Assay {
    private static final double YEAR = Unit.parse("yr").toSi(1);

    public BreakEven() {
        super(
                "From your own prices, in any one currency, gives the support lifetime at which beads cost as much as their rival.");
        input("volume", "the volume of the bead reactor", "m3");
        input("gelLoad", "its share of gel", "25 %");
        input("reactorPrice", "its price for each volume", "1/m3");
        input("gelPrice", "the price of gel, replacement included", "1/m3");
        input("power", "its mean power", "0 kW");
        input("rivalVolume", "the volume of the rival", "m3");
        input("rivalPrice", "its price for each volume", "1/m3");
        input("rivalPower", "its mean power", "0 kW");
        input("energyPrice", "the price of energy", "0 1/kWh");
        input("plantLife", "the time over which reactors are written off", "20 yr");
        input("interest", "the yearly interest", "0 %");
    }

    @Override
    public void run(AssayContext context) {
        double years = context.positive("plantLife") / YEAR;
        double interest = context.number("interest");
        double annuity = (interest == 0 ? 1 / years : interest / (1 - Math.pow(1 + interest, -years))) / YEAR;
        double beads = annuity * context.number("volume") * context.number("reactorPrice")
                + context.number("power") * context.number("energyPrice");
        double rival = annuity * context.number("rivalVolume") * context.number("rivalPrice")
                + context.number("rivalPower") * context.number("energyPrice");
        double filling = context.number("volume") * context.number("gelLoad") * context.number("gelPrice");
        context.report("beadCost", "Yearly cost of the bead reactor without its gel", "1/yr", beads, Double.NaN);
        context.report("rivalCost", "Yearly cost of the rival", "1/yr", rival, Double.NaN);
        context.report("fillingCost", "Cost of one filling of gel", "", filling, Double.NaN);
        if (rival > beads) {
            context.report(
                    "breakEvenLifetime",
                    "Support lifetime at which the costs are equal",
                    "d",
                    filling / (rival - beads),
                    Double.NaN);
        } else {
            context.note("The bead reactor costs more than its rival even without gel, so no lifetime breaks even.");
        }
        double centre = rival > beads && filling > 0 ? filling / (rival - beads) : YEAR;
        double[] lives = IntStream.rangeClosed(-20, 40)
                .mapToDouble(i -> centre * Math.pow(10, i / 40.0))
                .toArray();
        double[] days = ResultFigures.in(Unit.parse("d"), lives);
        context.add(new LinePlot(
                        "Yearly cost",
                        "Support lifetime (d)",
                        "Cost per year",
                        List.of(
                                new Curve(
                                        "beads",
                                        days,
                                        Arrays.stream(lives)
                                                .map(life -> (beads + filling / life) * YEAR)
                                                .toArray(),
                                        Curve.Style.LINE,
                                        0),
                                new Curve(
                                        "rival",
                                        days,
                                        Arrays.stream(lives)
                                                .map(life -> rival * YEAR)
                                                .toArray(),
                                        Curve.Style.DASHED,
                                        1)))
                .withLog(true, false));
    }
}
