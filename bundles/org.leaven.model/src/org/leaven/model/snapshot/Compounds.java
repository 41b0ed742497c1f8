package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** The library of common compounds. The manual's page on chemistry names the source of each constant. */
final class Compounds {
    /** pK, then the enthalpy in kJ/mol and the heat capacity in J/mol/K. */
    static final EquilibriumConstant WATER = acid(13.995, 55.81, -224);

    private static final double PER_ATMOSPHERE = 1000 / 101325.0;
    private static final double PER_BAR = 1000 / 1e5;

    private static final Map<String, Compound> ALL = Stream.of(
                    plain("oxygen", "O2", 0),
                    new Compound(
                            "carbon-dioxide",
                            "CO2",
                            0,
                            List.of(acid(6.351, 9.15, -371), acid(10.329, 14.70, -249)),
                            new EquilibriumConstant(0.034046 * PER_ATMOSPHERE, -20044, 177.7)),
                    new Compound("hydrogen", "H2", 0, List.of(), new EquilibriumConstant(7.8e-4 * PER_BAR, -4180, 0)),
                    new Compound("methane", "CH4", 0, List.of(), new EquilibriumConstant(1.4e-3 * PER_BAR, -14240, 0)),
                    plain("nitrogen", "N2", 0),
                    plain("water", "H2O", 0),
                    plain("ammonium", "NH4", 1, acid(9.245, 51.95, 8)),
                    plain("nitrite", "HNO2", 0, acid(3.22, 14.8, 0)),
                    plain("nitrate", "NO3", -1),
                    plain(
                            "phosphate",
                            "H3PO4",
                            0,
                            acid(2.148, -8.0, -141),
                            acid(7.198, 3.6, -230),
                            acid(12.35, 16.0, -242)),
                    plain("sulfate", "HSO4", -1, acid(1.987, -22.4, 0)),
                    plain("sodium", "Na", 1),
                    plain("potassium", "K", 1),
                    plain("calcium", "Ca", 2),
                    plain("magnesium", "Mg", 2),
                    plain("chloride", "Cl", -1),
                    plain("glucose", "C6H12O6", 0),
                    plain("fructose", "C6H12O6", 0),
                    plain("xylose", "C5H10O5", 0),
                    plain("lactose", "C12H22O11", 0),
                    plain("sucrose", "C12H22O11", 0),
                    plain("glycerol", "C3H8O3", 0),
                    plain("methanol", "CH4O", 0),
                    plain("ethanol", "C2H6O", 0),
                    plain("formate", "CH2O2", 0, acid(3.745, -0.2, 0)),
                    plain("acetate", "C2H4O2", 0, acid(4.756, -0.41, -142)),
                    plain("propionate", "C3H6O2", 0, acid(4.874, -0.7, 0)),
                    plain("butyrate", "C4H8O2", 0, acid(4.819, -2.8, 0)),
                    plain("valerate", "C5H10O2", 0, acid(4.843, -2.9, 0)),
                    plain("lactate", "C3H6O3", 0, acid(3.86, 0, 0)),
                    plain("citrate", "C6H8O7", 0, acid(3.128, 4.07, 0), acid(4.761, 2.23, 0), acid(6.396, -3.38, 0)),
                    plain("glutamine", "C5H10N2O3", 0),
                    plain("biomass", "CH1.8O0.5N0.2", 0))
            .collect(Collectors.toUnmodifiableMap(Compound::id, one -> one));

    /** @param formula of the form with all its protons, whose charge is given too */
    record Compound(
            String id,
            String formula,
            int charge,
            List<EquilibriumConstant> dissociations,
            @Nullable EquilibriumConstant henry) {}

    private Compounds() {}

    private static EquilibriumConstant acid(double pK, double kilojoules, double heatCapacity) {
        return EquilibriumConstant.ofPK(pK, 1000 * kilojoules, heatCapacity);
    }

    private static Compound plain(String id, String formula, int charge, EquilibriumConstant... dissociations) {
        return new Compound(id, formula, charge, List.of(dissociations), null);
    }

    /** One of the choices that the metamodel has for a species' compound. */
    static Compound get(String id) {
        return Objects.requireNonNull(ALL.get(id), id);
    }
}
