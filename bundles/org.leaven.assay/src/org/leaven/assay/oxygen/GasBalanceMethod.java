package org.leaven.assay.oxygen;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** OUR = Q/V (Cin - Cout) - dC/dt. With the outlet's carbon dioxide, the inert gas gives the flow out. */
public final class GasBalanceMethod extends OxygenAssay {
    private static final double GAS_CONSTANT = 8.314462618;
    private static final double AIR_CARBON_DIOXIDE = 4e-4;

    public GasBalanceMethod() {
        super(
                "The oxygen in the outlet gas gives the uptake rate over time. Flow, inlet oxygen, outlet carbon dioxide and dissolved oxygen may be columns too.",
                new Role("outletOxygen", "%", "outlet|o2out(let)?|out(let)?o2|oxygenout|eo2"),
                new Role("inletOxygen", "%", "inlet|o2in(let)?|in(let)?o2|oxygenin"),
                new Role("gasFlow", "L/min", "flow|airflow|airsp"),
                new Role("carbonDioxide", "%", "e?co2(out)?"),
                OXYGEN);
        input("volume", "the liquid volume", "L");
        input("gasFlow", "the flow of gas in, unless it is a column", "L/min");
        input("inletOxygen", "oxygen in the inlet gas, unless it is a column", "20.946 %");
        input("gasTemperature", "the temperature at which the flow is stated", "0 degC");
        input("gasPressure", "the pressure at which the flow is stated", "101.325 kPa");
        input("biomass", "the biomass, for the specific rate", "kg/m3");
    }

    @Override
    public void run(AssayContext context) {
        Trace outlet = context.trace("outletOxygen");
        if (Arrays.stream(outlet.values()).anyMatch(share -> share > 1)) {
            throw context.table()
                    .refuse(
                            "'" + outlet.name() + "' is above 1, so it is no fraction.",
                            "If it is in percent, say so with --unit \"" + outlet.name() + "=%\".");
        }
        double[] inlet = context.beside(outlet, "inletOxygen");
        double[] flow = context.beside(outlet, "gasFlow");
        double[] carbon = context.find("carbonDioxide").isPresent() ? context.beside(outlet, "carbonDioxide") : null;
        double moles = context.number("gasPressure")
                / (GAS_CONSTANT * context.positive("gasTemperature") * context.positive("volume"));
        double[] transfer = IntStream.range(0, outlet.size())
                .mapToDouble(i -> {
                    double out = outlet.values()[i];
                    return moles
                            * flow[i]
                            * (inlet[i]
                                    - out
                                            * (carbon == null
                                                    ? 1
                                                    : (1 - inlet[i] - AIR_CARBON_DIOXIDE) / (1 - out - carbon[i])));
                })
                .toArray();
        double[][] smooth = ParabolicSmoother.combine(outlet.times(), transfer, 1, 0, 0);
        if (context.find("oxygen").isPresent()) {
            double[][] rise = ParabolicSmoother.combine(outlet.times(), context.beside(outlet, "oxygen"), 0, 1, 0);
            Arrays.setAll(smooth[0], i -> smooth[0][i] - rise[0][i]);
            Arrays.setAll(smooth[1], i -> Math.hypot(smooth[1][i], rise[1][i]));
        }
        ParabolicSmoother.reportUptake(
                context,
                outlet,
                smooth[0],
                smooth[1],
                Estimates.reach(outlet.size() - 2) * CurveFit.noise(transfer) / Math.sqrt(outlet.size()));
    }
}
