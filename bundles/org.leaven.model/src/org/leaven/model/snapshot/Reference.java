package org.leaven.model.snapshot;

import org.leaven.formula.Symbol;

/** What a name in an organism's formula stands for, once definitions are written out. */
public record Reference(Kind kind, String name) implements Symbol {
    public static final Reference TIME = new Reference(Kind.TIME, "time");
    public static final Reference TEMPERATURE = new Reference(Kind.TEMPERATURE, "temperature");

    /** The sorts of value that a formula can read. */
    public enum Kind {
        /** The name is a setting's key. */
        SETTING,
        /** The name is a species' id; the value is its local concentration. */
        SPECIES,
        /** The local temperature. */
        TEMPERATURE,
        TIME
    }

    @Override
    public String toString() {
        return name;
    }
}
