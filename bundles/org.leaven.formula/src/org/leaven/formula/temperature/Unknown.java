package org.leaven.formula.temperature;

/** A typed temperature that is either a level or a difference. Two that read alike are still two unknowns. */
final class Unknown {
    /** What was typed. Only for the first two does the answer change a number. */
    enum Kind {
        CELSIUS_NUMBER,
        CELSIUS_PARAMETER,
        KELVIN
    }

    final String name;
    final Kind kind;

    /** Its value as a level, in K. */
    final double kelvin;

    Unknown(String name, Kind kind, double kelvin) {
        this.name = name;
        this.kind = kind;
        this.kelvin = kelvin;
    }

    boolean isCelsius() {
        return kind != Kind.KELVIN;
    }
}
