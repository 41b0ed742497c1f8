package org.leaven.formula.compile;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What a kernel looks up rather than having it in its code: where its elements start, and how many rounds its loops
 * take. So meshes of any size share one class, which the JVM has to optimize only once.
 */
final class Positions {
    /** Elements that start within this many strides of each other share a register. */
    private static final int NEAR = 3;

    private final IntStream.Builder starts = IntStream.builder();
    private final IntStream.Builder lists = IntStream.builder();
    private int startCount;
    private int listed;

    /**
     * In round r, the position is {@code base + stride * r + offset}, or what the lists hold there.
     *
     * @param base the number of the start that holds it; negative for none
     */
    record Address(int base, int stride, int offset, boolean isListed) {}

    /** Adds a start, and returns its number. */
    int start(int value) {
        starts.add(value);
        return startCount++;
    }

    /** @param known the addresses in the same loop so far */
    Address of(Element element, Map<Element, Address> known) {
        int first = element.position(0);
        OptionalInt even = element.stride();
        if (even.isEmpty()) {
            Arrays.stream(element.positions()).forEach(lists);
            listed += element.positions().length;
            return new Address(start(listed - element.positions().length), 1, 0, true);
        }
        int stride = even.getAsInt();
        for (Map.Entry<Element, Address> other : known.entrySet()) {
            Address address = other.getValue();
            int distance = first - other.getKey().position(0);
            if (!address.isListed
                    && address.stride == stride
                    && (distance == 0 && stride != 0
                            || other.getKey().array() == element.array()
                                    && Math.abs(distance) < NEAR * Math.abs(stride))) {
                return new Address(address.base, stride, address.offset + distance, false);
            }
        }
        // The JVM vectorizes a loop only if it can see that the arrays line up.
        return new Address(first == 0 ? -1 : start(first), stride, 0, false);
    }

    int[] starts() {
        return starts.build().toArray();
    }

    int[] lists() {
        return lists.build().toArray();
    }
}
