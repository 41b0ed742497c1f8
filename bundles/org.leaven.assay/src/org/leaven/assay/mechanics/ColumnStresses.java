package org.leaven.assay.mechanics;

import java.util.List;
import org.leaven.assay.Assay;
import org.leaven.assay.AssayContext;
import org.leaven.data.plot.BarPlot;
import org.leaven.formula.units.Numbers;

/** The stresses on a bead in a bubble column, after Leenen (1997), chapter 5. The defaults are that column's. */
public final class ColumnStresses extends Assay {
    private static final double PRESSURE_COEFFICIENT = 1.5;

    public ColumnStresses() {
        super(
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
    public void run(AssayContext context) {
        double density = context.positive("liquidDensity");
        double column = context.positive("columnDiameter");
        double bead = context.positive("diameter");
        double head = density * 9.81 * context.positive("volume") / (Math.PI * column * column / 4);
        double dissipation = context.has("dissipation")
                ? context.number("dissipation")
                : context.number("gasFlow")
                        * context.positive("pressure")
                        * Math.log1p(head / context.number("pressure"))
                        / (density * context.number("volume"));
        context.report("dissipation", "Energy dissipation", "W/kg", dissipation, Double.NaN);
        double mean = PRESSURE_COEFFICIENT * density * Math.pow(dissipation * bead, 2.0 / 3);
        List<BarPlot.Bar> bars = List.of(
                stress(context, "meanPressure", "Mean pressure fluctuation", mean),
                stress(context, "peakPressure", "Peak pressure fluctuation", mean * Math.pow(bead / column, -0.587)),
                stress(
                        context,
                        "wallStress",
                        "Wall shear stress",
                        0.5 * density * Math.pow(context.number("velocity"), 2) * context.number("frictionFactor")),
                stress(
                        context,
                        "collisionStress",
                        "Collision stress",
                        Math.cbrt(Math.pow(context.number("densityDifference"), 2)
                                * Math.pow(context.number("impactVelocity"), 4)
                                * context.number("youngsModulus"))));
        context.add(new BarPlot("Stresses", "Share of the fracture stress (%)", bars));
        context.note("The largest stress is "
                + Numbers.format(
                        bars.stream().mapToDouble(BarPlot.Bar::value).max().orElseThrow(), 2)
                + " % of the fracture stress, " + context.text("fractureStress")
                + ". Beads abrade far below that stress, by fatigue, so this is no proof that they last.");
    }

    private static BarPlot.Bar stress(AssayContext context, String id, String meaning, double pascals) {
        context.report(id, meaning, "Pa", pascals, Double.NaN);
        return new BarPlot.Bar(meaning, 100 * pascals / context.positive("fractureStress"), Double.NaN, Double.NaN, 0);
    }
}
