package org.leaven.assay;

import java.util.List;
import org.leaven.data.plot.BarPlot;
import org.leaven.formula.units.Numbers;

/** The stresses on a bead in a bubble column, after Leenen (1997), chapter 5. The defaults are that column's. */
final class ColumnStresses extends Described {
    private static final double PRESSURE_COEFFICIENT = 1.5;

    ColumnStresses() {
        super(
                "stresses",
                "Stresses in a bubble column",
                "Gives the pressure fluctuations, wall stress and collision stress on a bead, beside its fracture stress.");
        input("gasFlow", "the gas flow at the top", "1000 L/h");
        input("columnDiameter", "the diameter of the column", "99.2 mm");
        input("volume", "the volume of liquid", "7.01 L");
        input("pressure", "the pressure at the top", "101.325 kPa");
        input("liquidDensity", "the density of the liquid", "998 kg/m3");
        input("dissipation", "the dissipation, in place of that from the gas flow", "W/kg");
        input("diameter", "the diameter of a bead", "3.3 mm");
        input("velocity", "the liquid velocity at the wall (assumed)", "0.5 m/s");
        input("frictionFactor", "the friction factor at the wall (assumed)", "0.01");
        input("densityDifference", "bead density less liquid density", "10 kg/m3");
        input("impactVelocity", "the speed at which beads meet (assumed)", "0.3 m/s");
        input("youngsModulus", "Young's modulus of the gel", "63 kPa");
        input("fractureStress", "the gel's stress at fracture", "44 kPa");
    }

    @Override
    public void run(Bench bench) {
        double density = bench.positive("liquidDensity");
        double column = bench.positive("columnDiameter");
        double bead = bench.positive("diameter");
        double head = density * 9.81 * bench.positive("volume") / (Math.PI * column * column / 4);
        double dissipation = bench.has("dissipation")
                ? bench.number("dissipation")
                : bench.number("gasFlow")
                        * bench.positive("pressure")
                        * Math.log1p(head / bench.number("pressure"))
                        / (density * bench.number("volume"));
        bench.report("dissipation", "Energy dissipation", "W/kg", dissipation, Double.NaN);
        double mean = PRESSURE_COEFFICIENT * density * Math.pow(dissipation * bead, 2.0 / 3);
        List<BarPlot.Bar> bars = List.of(
                stress(bench, "meanPressure", "Mean pressure fluctuation", mean),
                stress(bench, "peakPressure", "Peak pressure fluctuation", mean * Math.pow(bead / column, -0.587)),
                stress(
                        bench,
                        "wallStress",
                        "Wall shear stress",
                        0.5 * density * Math.pow(bench.number("velocity"), 2) * bench.number("frictionFactor")),
                stress(
                        bench,
                        "collisionStress",
                        "Collision stress",
                        Math.cbrt(Math.pow(bench.number("densityDifference"), 2)
                                * Math.pow(bench.number("impactVelocity"), 4)
                                * bench.number("youngsModulus"))));
        bench.add(new BarPlot("Stresses", "Share of the fracture stress (%)", bars));
        bench.note("The largest stress is "
                + Numbers.format(
                        bars.stream().mapToDouble(BarPlot.Bar::value).max().orElseThrow(), 2)
                + " % of the fracture stress, " + bench.text("fractureStress")
                + ". Beads abrade far below that stress, by fatigue, so this is no proof that they last.");
    }

    private static BarPlot.Bar stress(Bench bench, String id, String meaning, double pascals) {
        bench.report(id, meaning, "Pa", pascals, Double.NaN);
        return new BarPlot.Bar(meaning, 100 * pascals / bench.positive("fractureStress"), Double.NaN, Double.NaN, 0);
    }
}
