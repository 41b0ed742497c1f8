package org.leaven.assay;

import org.leaven.formula.units.Unit;

/**
 * The unit of the dissolved oxygen in an assay's data, in which its results are shown.
 *
 * @param size of one of it, in mol/m3
 * @param isNominal whether it is a share of a saturation that is not known, so that its size is arbitrary
 */
record ReadingUnit(String symbol, double size, boolean isNominal) {
    static final String MOLAR = "mol/m3";
    static final ReadingUnit SI = new ReadingUnit(MOLAR, 1, false);

    /** Whether a unit is a concentration of oxygen, or a rate of that. */
    boolean replaces(String unit) {
        return unit.startsWith(MOLAR);
    }

    String symbolFor(String unit) {
        return replaces(unit) ? symbol + unit.substring(MOLAR.length()) : unit;
    }

    /** A value in SI units, in {@link #symbolFor} the unit. */
    double shown(String unit, double si) {
        return Unit.parse(unit).fromSi(si) / (replaces(unit) ? size : 1);
    }
}
