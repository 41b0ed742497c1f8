package org.leaven.assay.oxygen;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.leaven.assay.AssayContext;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;

/** Heijnen and Roels's estimate of oxygen use from the substrate, as Garcia-Ochoa et al. give it in equations 11 and 12. */
public final class DegreeOfReduction extends OxygenAssay {
    public DegreeOfReduction() {
        super("Estimates YOX and mO2 from the degree of reduction of the substrate, without data.");
        input("substrate", "degree of reduction of the substrate, per carbon", "4");
        input("intermediate", "that of the intermediate coupled to ATP", "4.67");
        input("cells", "that of the biomass", "4.19");
        input("cellMass", "mass of biomass per mole of carbon", "24.6 g/mol");
        input("coupledYOX", "oxygen for growth in coupled oxidation", "20.3 mol/kg");
        input("coupledMO2", "oxygen for maintenance in coupled oxidation", "1 mol/kg/h");
    }

    @Override
    public void run(AssayContext context) {
        double coupled = context.positive("intermediate");
        DoubleUnaryOperator ratio = degree -> Math.max(1, degree / coupled);
        DoubleUnaryOperator growth = degree -> ratio.applyAsDouble(degree) * context.number("coupledYOX")
                + (ratio.applyAsDouble(degree) - 1) / 4 * context.number("cells") / context.positive("cellMass");
        double degree = context.number("substrate");
        context.report("YOX", "Oxygen for growth", "mol/kg", growth.applyAsDouble(degree), Double.NaN);
        context.report(
                "mO2",
                "Oxygen for maintenance",
                "mol/kg/h",
                ratio.applyAsDouble(degree) * context.number("coupledMO2"),
                Double.NaN);
        double[] degrees = DoubleStream.of(1, coupled, 8).sorted().toArray();
        context.add(new LinePlot(
                "Oxygen for growth",
                "Degree of reduction",
                "YOX (mol/kg)",
                List.of(
                        new Curve(
                                "estimate",
                                degrees,
                                Arrays.stream(degrees).map(growth).toArray(),
                                Curve.Style.LINE,
                                0),
                        new Curve(
                                "this substrate",
                                new double[] {degree},
                                new double[] {growth.applyAsDouble(degree)},
                                Curve.Style.MARKERS,
                                1))));
    }
}
