package org.leaven.model.snapshot;

/**
 * The constant of a dissociation or of a gas's solution, with its law of temperature:
 * ln K(T) = ln K(T0) + [dH (1/T0 - 1/T) + dCp (T0/T - 1 + ln(T/T0))] / R, where T0 is 25 degC.
 *
 * @param value at 25 degC: in mol/L for a dissociation, and in mol/m3/Pa for a solution
 * @param enthalpy dH, in J/mol
 * @param heatCapacity dCp, in J/mol/K
 */
public record EquilibriumConstant(double value, double enthalpy, double heatCapacity) {
    static EquilibriumConstant ofPK(double pK, double enthalpy, double heatCapacity) {
        return new EquilibriumConstant(Math.pow(10, -pK), enthalpy, heatCapacity);
    }

    public boolean followsTemperature() {
        return enthalpy != 0 || heatCapacity != 0;
    }
}
