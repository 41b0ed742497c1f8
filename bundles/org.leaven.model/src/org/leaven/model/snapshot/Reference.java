package org.leaven.model.snapshot;

import org.leaven.formula.Symbol;

/** What a name in an organism's formula stands for, once definitions are written out. */
public record Reference(Kind kind, String name) implements Symbol {
    public static final Reference TIME = new Reference(Kind.TIME, "time");
    public static final Reference TEMPERATURE = new Reference(Kind.TEMPERATURE, "temperature");

    public static final Reference PH = new Reference(Kind.LIQUID, "pH");
    public static final Reference VOLUME = new Reference(Kind.LIQUID, "volume");
    public static final Reference OXYGEN_UNDER_AIR = new Reference(Kind.LIQUID, "oxygen under air");

    /** The sorts of value that a formula can read. */
    public enum Kind {
        /** The name is a setting's key. */
        SETTING,
        /** The name is a species' id; the value is its local concentration. */
        SPECIES,
        /** The local temperature. */
        TEMPERATURE,
        TIME,
        /** A property of the liquid: its pH, its volume, a {@link Reference#shareOfForm} or its oxygen at air saturation. */
        LIQUID
    }

    /** One form of an acid, as its share of the whole: that which has lost so many protons. */
    public static Reference shareOfForm(String species, int lost) {
        return new Reference(Kind.LIQUID, species + ":" + lost);
    }

    static boolean isSetting(Symbol symbol) {
        return symbol instanceof Reference reference && reference.kind == Kind.SETTING;
    }

    @Override
    public String toString() {
        return name;
    }
}
