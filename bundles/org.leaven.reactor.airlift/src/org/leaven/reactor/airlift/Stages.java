package org.leaven.reactor.airlift;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.leaven.engine.reactor.Axis;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Unit;

/** The numbering of a loop's stages, from 0: the bottom, the riser, the top, then the downcomer. */
record Stages(int count) {
    static final int BOTTOM = 0;

    /** A part of the loop. Its id starts the ids of its settings. */
    enum Section {
        BOTTOM,
        RISER,
        TOP,
        DOWNCOMER;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    int top() {
        return count / 2 - 1;
    }

    Section section(int stage) {
        return stage == BOTTOM
                ? Section.BOTTOM
                : stage < top() ? Section.RISER : stage == top() ? Section.TOP : Section.DOWNCOMER;
    }

    /** One value for each stage, from one for each section. */
    Value bySection(Function<Section, Value> value) {
        Value all = Value.ZERO;
        for (Section section : Section.values()) {
            all = all.plus(value.apply(section).times(Value.of(mask(section))));
        }
        return all;
    }

    double stagesIn(Section section) {
        return Arrays.stream(mask(section)).sum();
    }

    private double[] mask(Section section) {
        return IntStream.range(0, count)
                .mapToDouble(stage -> section(stage) == section ? 1 : 0)
                .toArray();
    }

    /** The stages from {@code from} up to, but without, {@code to}. */
    int[] between(int from, int to) {
        return IntStream.range(from, to).toArray();
    }

    /** The stages that those flow into. */
    int[] after(int[] stages) {
        return Arrays.stream(stages).map(stage -> (stage + 1) % count).toArray();
    }

    Axis axis() {
        return new Axis(
                "Stage",
                Unit.NONE,
                IntStream.rangeClosed(1, count).asDoubleStream().toArray());
    }
}
