package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.engine.Result;
import org.leaven.tests.Designs;

/** Figures from an independent solution of the same equations: the metric, its SI value and its relative tolerance. */
class ReferenceCaseTest {
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            whey-batch |  | final.biomass 2.36256 0.001
            whey-batch | duration=12 h | final.biomass 1.60546 0.001;final.lactose 18.791 0.001
            whey-airlift | duration=12 h | final.biomass 1.60546 0.001;final.lactose 18.791 0.001;circulationTime 4.73137 0.001
            putida-oxygen |  | final.biomass 1.92811 0.003;min.oxygen 0.0534348 0.003;max.our 0.00304276 0.003;final.damkohler 2.45039 0.003
            putida-oxygen | kLa=20 1/h | final.biomass 1.19056 0.003;min.oxygen 0.00205617 0.003;max.our 0.0012997 0.003;final.damkohler 4.53917 0.003
            putida-stirred |  | kLa 0.0633525 0.003;holdup 0.0338969 0.003;bubbleDiameter 0.00445232 0.003;min.oxygen 0.186079 0.003
            putida-stirred | stirrerSpeed=200 rpm | kLa 0.0125292 0.003;holdup 0.0259016 0.003;bubbleDiameter 0.0102287 0.003;min.oxygen 0.0173405 0.003
            yeast-carrier |  | inductionTime 299514.0 0.003;final.load 0.556597 0.003;final.glucose 0.0783054 0.003;final.freeBiomass 0.422222 0.003
            yeast-carrier | duration=150 h | inductionTime 299514.0 0.003;final.load 0.241399 0.003;final.glucose 0.163325 0.003;final.freeBiomass 0.487678 0.003
            yeast-carrier | dilutionRate=0.12 1/h | inductionTime 599028.0 0.003;final.load 0.333811 0.003;final.glucose 0.0332989 0.003;final.freeBiomass 0.266672 0.003
            zymotis |  | t90 90412.4 0.003;reactorProductivity 0.000312721 0.003;max.peakTemperature 317.556 0.0005
            zymotis | halfSpacing=1.5 cm | t90 79199.4 0.003;reactorProductivity 0.000300265 0.003;max.peakTemperature 313.578 0.0005
            zymotis | halfSpacing=5 cm | t90 125773.0 0.003;reactorProductivity 0.000259176 0.003;max.peakTemperature 321.027 0.0005
            zymotis | halfSpacing=5 cm | pressureDrop 213.0 0.005
            beads-load-step |  | final.ammonium 0.897381 0.005;final.oxygenUptake 0.00876091 0.005;final.meanBiomass 1.91874 0.02
            beads-load-step | duration=69 d | final.ammonium 0.413423 0.005;final.oxygenUptake 0.00215548 0.005;final.meanBiomass 0.590603 0.02
            beads-load-step | duration=70.5 d | final.ammonium 1.49761 0.005;final.oxygenUptake 0.00635283 0.005;final.meanBiomass 0.776921 0.02
            beads-load-step | duration=70.5 d;decay=0 | final.ammonium 0.919169 0.005;final.oxygenUptake 0.00867013 0.005;final.meanBiomass 6.73673 0.02
            beads-experiment |  | final.ammonium 2.83667 0.005;final.oxygenUptake 0.00953993 0.005;final.meanBiomass 1.78518 0.02
            beads-plant |  | final.ammonium 0.462881 0.005;final.oxygenUptake 0.00674915 0.005;final.meanBiomass 2.03372 0.02
            beads-cooling |  | final.oxygenUptake 0.00413304 0.005;final.meanBiomass 2.73536 0.02
            beads-cooling | duration=10 d | final.oxygenUptake 0.00576723 0.005;final.meanBiomass 1.47919 0.02
            yeast-fed-batch |  | final.biomass 13.513 0.0001;max.ethanol 2.1573 0.0001;max.offgasCO2 0.0165971 0.0001;final.offgasCO2 0.0107373 0.0001;final.volume 0.00055658 0.0001
            yeast-fed-batch | pumpRate=10 mL/h;duration=6 h | final.biomass 9.9523 0.0001;final.ethanol 3.91281 0.0001;max.glucose 2.1927 0.0001;final.offgasCO2 0.0173271 0.0001;final.volume 0.000557 0.0001
            cho-fed-batch |  | max.viableCells 8071680000000.0 0.0001;final.viability 0.616409 0.0001;final.ivcd 6.61945e+18 0.0001;final.antibodyMass 0.00310763 0.0001;final.glucose 28.4696 0.0001
            cho-fed-batch | glucoseThreshold=12 mM;glucoseTarget=30 mM;stockGlucose=600 mM | final.viableCells 7286770000000.0 0.0001;min.glucose 5.44775 0.0001;final.lactate 30.8573 0.0001;final.antibody 1.61989 0.0001;final.volume 0.00193839 0.0001
            coli-ph-control |  | final.biomass 20.2142 0.0001;max.pH 7.14748 0.0001;final.baseVolume 2.51567e-05 0.0001;final.offgasOur 0.0271975 0.0001;final.rq 1.07721 0.0001
            coli-ph-control | phControl.highest=0 mL/h | final.biomass 2.00943 0.0001;final.pH 4.55004 0.0001;final.acetate 0.637956 0.0001;final.ammonium 41.2931 0.0001;max.offgasCO2 0.00585615 0.0001
            adm1 |  | final.pH 7.46554 0.0001;final.gasFlow 0.0342095 0.0001;final.S_ac 0.19763 0.0001;final.X_ac 0.760563 0.0001
            adm1 | feedRate=250 m3/d;temperature=33 degC;duration=10 d | final.pH 7.43311 0.0001;final.gasFlow 0.0486605 0.0001;final.S_ac 0.326734 0.0001;final.X_ac 0.790903 0.0001
            """)
    void agreesAtDefaultSettings(String example, String overrides, String expected) {
        Result result = Designs.run(example, overrides == null ? new String[0] : overrides.split(";"));
        for (String figure : expected.split(";")) {
            String[] parts = figure.split(" ");
            Designs.assertNear(Double.parseDouble(parts[1]), result.metric(parts[0]), Double.parseDouble(parts[2]));
        }
        assertEquals(0, result.metric("balanceError"), 1e-9);
    }
}
