package org.leaven.kit;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.formula.units.Numbers;

/**
 * The outcome of one conformance check.
 *
 * @param passed false if the check found a fault; so it is true of one that does not {@link #applies() apply}
 * @param detail what was measured, what went wrong, or why there was nothing to check
 */
public record Check(String name, boolean passed, String detail) {
    private static final String NOT_APPLICABLE = "does not apply: ";

    /** Whether there was anything to check. */
    public boolean applies() {
        return !detail.startsWith(NOT_APPLICABLE);
    }

    static Check notApplicable(String name, String reason) {
        return new Check(name, true, NOT_APPLICABLE + reason);
    }

    /** Passes if there are no faults. */
    static Check none(String name, Supplier<Stream<String>> faults) {
        return guarded(name, () -> {
            String found = faults.get().distinct().collect(Collectors.joining("; "));
            return new Check(name, found.isEmpty(), found);
        });
    }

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

    /** Fails if the trial throws. */
    static Check guarded(String name, Supplier<Check> trial) {
        try {
            return trial.get();
        } catch (RuntimeException | LinkageError e) {
            return new Check(name, false, String.valueOf(e.getMessage()));
        }
    }
}
