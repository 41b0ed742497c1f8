package org.leaven.kit;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.leaven.formula.units.Numbers;

/**
 * The outcome of one conformance check.
 *
 * @param detail what was measured, or what went wrong
 */
public record Check(String name, boolean passed, String detail) {
    /** Passes if a measured error is within its limit. */
    static Check within(String name, double limit, DoubleSupplier error) {
        return guarded(name, () -> {
            double found = error.getAsDouble();
            return new Check(
                    name, found <= limit, Numbers.format(found, 2) + ", of " + Numbers.format(limit, 2) + " allowed");
        });
    }

    /** Passes if a condition holds. */
    static Check that(String name, BooleanSupplier condition) {
        return guarded(name, () -> new Check(name, condition.getAsBoolean(), ""));
    }

    private static Check guarded(String name, Supplier<Check> trial) {
        try {
            return trial.get();
        } catch (RuntimeException | LinkageError e) {
            return new Check(name, false, String.valueOf(e.getMessage()));
        }
    }
}
