package org.leaven.assay.oxygen;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** A logistic growth curve, and what it says about oxygen: OUR = mO2 X + YOX dX/dt. */
public final class OxygenYield extends OxygenAssay {
    public OxygenYield() {
        super(
                "A growth curve gives muMax and Xmax, and with a known yield the uptake rate. With a column of uptake rates it gives mO2 and YOX;"
                        + " with dissolved oxygen and kLa, the overall yield.",
                new Role("biomass", "kg/m3", "c?x|cdw|dcw|cells"),
                new Role("our", "mol/m3/h", "(oxygen)?uptake(rate)?"),
                OXYGEN);
        input("YXO", "biomass made for each amount of oxygen, if it is known", "g/mol");
        input("kLa", "the oxygen transfer coefficient, for the overall yield", "1/h");
        input("saturation", "dissolved oxygen at saturation, for the overall yield", "mol/m3");
    }

    /** Parameters: muMax, Xmax, the biomass at time 0. */
    private static double biomass(double[] p, double time) {
        return p[1] / (1 + (p[1] / p[2] - 1) * Math.exp(-p[0] * time));
    }

    private static double growth(double[] p, double time) {
        return p[0] * biomass(p, time) * (1 - biomass(p, time) / p[1]);
    }

    @Override
    public void run(AssayContext context) {
        Trace cells = context.trace("biomass");
        double top = 1.05 * cells.values()[CurveFit.extreme(cells.values(), 1)];
        SimpleRegression logit = CurveFit.line(
                cells.times(),
                Arrays.stream(cells.values()).map(x -> Math.log(x / (top - x))).toArray(),
                i -> cells.values()[i] > 0);
        if (!(logit.getSlope() > 0)) {
            throw context.table().refuse("The biomass does not grow.", "Use a growth curve.");
        }
        Estimates fit = CurveFit.fit(
                cells,
                i -> true,
                OxygenYield::biomass,
                logit.getSlope(),
                top,
                top / (1 + Math.exp(-logit.getIntercept())));
        context.plot("Biomass", cells, time -> biomass(fit.point(), time));
        Estimates all = context.find("our").isPresent() ? withUptake(context, cells, fit) : fit;
        CurveFit.report(context, "muMax", "Maximum growth rate", "1/h", all, p -> p[0]);
        CurveFit.report(context, "Xmax", "Maximum biomass", "kg/m3", all, p -> p[1]);
        if (context.has("YXO")) {
            double yield = context.positive("YXO");
            CurveFit.report(
                    context,
                    "peakOur",
                    "Highest uptake rate, as growth over the yield",
                    "mol/m3/h",
                    fit,
                    p -> p[0] * p[1] / 4 / yield);
            context.plot(
                    "Oxygen uptake rate",
                    "mol/m3/h",
                    cells,
                    Arrays.stream(cells.times())
                            .map(time -> growth(fit.point(), time) / yield)
                            .toArray(),
                    Arrays.stream(cells.times())
                            .map(time -> fit.reach() * fit.standardError(p -> growth(p, time)) / yield)
                            .toArray());
        }
        if (context.find("oxygen").isPresent() && context.has("kLa")) {
            overallYield(context, fit);
        }
    }

    /** Both curves are fitted together, each weighted by its own scatter, so that the intervals hold both errors. */
    private static Estimates withUptake(AssayContext context, Trace cells, Estimates growth) {
        Trace uptake = context.trace("our");
        double[] curve = growth.point();
        CurveFit.Model model = (p, time) -> p[3] * biomass(p, time) + p[4] * growth(p, time);
        Estimates line = CurveFit.fit(
                uptake,
                i -> true,
                (q, time) -> model.at(new double[] {curve[0], curve[1], curve[2], q[0], q[1]}, time),
                3e-4,
                20);
        double[] start = {curve[0], curve[1], curve[2], line.value(0), line.value(1)};
        double cellNoise = Math.sqrt(growth.variance()) + 1e-12;
        double uptakeNoise = Math.min(Math.sqrt(line.variance()), CurveFit.noise(line.residuals())) + 1e-15;
        Estimates fit = Estimates.fit(
                CurveFit.problem(
                        p -> DoubleStream.concat(
                                        IntStream.range(0, cells.size())
                                                .mapToDouble(i ->
                                                        (cells.values()[i] - biomass(p, cells.times()[i])) / cellNoise),
                                        IntStream.range(0, uptake.size())
                                                .mapToDouble(i -> (uptake.values()[i] - model.at(p, uptake.times()[i]))
                                                        / uptakeNoise))
                                .toArray(),
                        start),
                start);
        CurveFit.report(context, "mO2", "Oxygen for maintenance", "mol/kg/h", fit, p -> p[3]);
        CurveFit.report(context, "YOX", "Oxygen for growth", "mol/kg", fit, p -> p[4]);
        double[] p = fit.point();
        context.plot("Oxygen uptake rate", uptake, time -> model.at(p, time));
        context.add(straight(
                "qO2 against biomass",
                "Biomass (kg/m3)",
                "qO2 (mol/kg/h)",
                uptake,
                time -> biomass(p, time),
                time -> 3600 / biomass(p, time),
                time -> model.at(p, time)));
        context.add(straight(
                "1/Y against 1/mu",
                "1/mu (h)",
                "1/Y (mol/kg)",
                uptake,
                time -> biomass(p, time) / growth(p, time) / 3600,
                time -> 1 / growth(p, time),
                time -> model.at(p, time)));
        return fit;
    }

    /** A plot in which the model is a straight line. */
    private static LinePlot straight(
            String title,
            String x,
            String y,
            Trace uptake,
            DoubleUnaryOperator across,
            DoubleUnaryOperator factor,
            DoubleUnaryOperator model) {
        double[] times = uptake.times();
        double[] at = Arrays.stream(times).map(across).toArray();
        return new LinePlot(
                title,
                x,
                y,
                List.of(
                        new Curve(
                                        "measured",
                                        at,
                                        IntStream.range(0, times.length)
                                                .mapToDouble(i -> uptake.values()[i] * factor.applyAsDouble(times[i]))
                                                .toArray(),
                                        Curve.Style.MARKERS,
                                        1)
                                .thinned(),
                        new Curve(
                                        "fitted",
                                        at,
                                        Arrays.stream(times)
                                                .map(time -> model.applyAsDouble(time) * factor.applyAsDouble(time))
                                                .toArray(),
                                        Curve.Style.LINE,
                                        0)
                                .thinned()));
    }

    /** Biomass made over oxygen used: the source's equation 10, without the factor mu that upsets its dimension. */
    private static void overallYield(AssayContext context, Estimates growth) {
        Trace oxygen = context.trace("oxygen");
        int last = oxygen.size() - 1;
        double[] t = oxygen.times();
        double used = context.number("kLa")
                        * (context.number("saturation") - CurveFit.timeMean(t, oxygen.values()))
                        * (t[last] - t[0])
                + oxygen.values()[0]
                - oxygen.values()[last];
        CurveFit.report(
                context,
                "YXO",
                "Overall yield of biomass on oxygen",
                "g/mol",
                growth,
                p -> (biomass(p, t[last]) - biomass(p, t[0])) / used);
    }
}
