package org.leaven.study;

import java.util.List;
import java.util.Optional;

/**
 * What one item of a study gave.
 *
 * @param error why it failed; empty if it did not
 * @param warnings those of its runs
 */
public record Trial(double[] values, String error, List<String> warnings) {
    public boolean failed() {
        return !error.isEmpty();
    }

    /** One of its values; NaN if it failed. */
    public double value(int index) {
        return failed() ? Double.NaN : values[index];
    }

    /** A note on the failures among some trials, if there are any. */
    public static Optional<String> failures(List<Trial> trials, String consequence) {
        List<Trial> failed = trials.stream().filter(Trial::failed).toList();
        return failed.stream()
                .findFirst()
                .map(first -> failed.size() + " of " + trials.size() + " runs failed " + consequence + ". The first: "
                        + first.error);
    }
}
