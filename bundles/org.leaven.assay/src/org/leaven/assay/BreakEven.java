package org.leaven.assay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leaven.data.ResultFigures;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.formula.units.Unit;

/** The yearly cost of a bead reactor against its rival's, and the support lifetime at which they are equal. */
final class BreakEven extends Described {
    private static final double YEAR = Unit.parse("yr").toSi(1);

    BreakEven() {
        super(
                "break-even",
                "Break-even support lifetime",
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
    public void run(Bench bench) {
        double years = bench.positive("plantLife") / YEAR;
        double interest = bench.number("interest");
        double annuity = (interest == 0 ? 1 / years : interest / (1 - Math.pow(1 + interest, -years))) / YEAR;
        double beads = annuity * bench.number("volume") * bench.number("reactorPrice")
                + bench.number("power") * bench.number("energyPrice");
        double rival = annuity * bench.number("rivalVolume") * bench.number("rivalPrice")
                + bench.number("rivalPower") * bench.number("energyPrice");
        double filling = bench.number("volume") * bench.number("gelLoad") * bench.number("gelPrice");
        bench.report("beadCost", "Yearly cost of the bead reactor without its gel", "1/yr", beads, Double.NaN);
        bench.report("rivalCost", "Yearly cost of the rival", "1/yr", rival, Double.NaN);
        bench.report("fillingCost", "Cost of one filling of gel", "", filling, Double.NaN);
        if (rival > beads) {
            bench.report(
                    "breakEvenLifetime",
                    "Support lifetime at which the costs are equal",
                    "d",
                    filling / (rival - beads),
                    Double.NaN);
        } else {
            bench.note("The bead reactor costs more than its rival even without gel, so no lifetime breaks even.");
        }
        double centre = rival > beads && filling > 0 ? filling / (rival - beads) : YEAR;
        double[] lives = IntStream.rangeClosed(-20, 40)
                .mapToDouble(i -> centre * Math.pow(10, i / 40.0))
                .toArray();
        double[] days = ResultFigures.in(Unit.parse("d"), lives);
        bench.add(new LinePlot(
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
