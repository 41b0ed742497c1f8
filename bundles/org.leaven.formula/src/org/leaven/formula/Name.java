package org.leaven.formula;

/** A symbol as it was written in a formula. */
public record Name(String name) implements Symbol {
    @Override
    public String toString() {
        return name;
    }
}
