package org.leaven.formula.compile;

import java.util.Arrays;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Symbol;

/**
 * A number in one of a kernel's arrays.
 *
 * @param positions one for each round of the loop, or one for all
 */
public record Element(int array, int... positions) implements Symbol {
    public Element {
        int same = 1;
        while (same < positions.length && positions[same] == positions[0]) {
            same++;
        }
        positions = same > 1 && same == positions.length ? new int[] {positions[0]} : positions;
    }

    int position(int round) {
        return positions[isFixed() ? 0 : round];
    }

    /** Whether it is the same in every round. */
    boolean isFixed() {
        return positions.length == 1;
    }

    /** How far it moves from each round to the next, if that is always the same. */
    OptionalInt stride() {
        int stride = position(1) - position(0);
        for (int round = 2; round < positions.length; round++) {
            if (positions[round] - positions[round - 1] != stride) {
                return OptionalInt.empty();
            }
        }
        return OptionalInt.of(stride);
    }

    @Override
    public String name() {
        return array + Arrays.toString(positions);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element that && array == that.array && Arrays.equals(positions, that.positions);
    }

    @Override
    public int hashCode() {
        return (positions[0] * 31 + position(1)) * 31 + array;
    }
}
