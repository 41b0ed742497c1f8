package org.leaven.reactor.settler;

import java.util.stream.IntStream;
import org.leaven.engine.reactor.Axis;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Ports;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;

/**
 * The layers, numbered from 0 at the top, and the water that moves through them.
 *
 * @param height of the whole, in m
 * @param area in m2
 */
record Layers(int count, int feed, double height, double area) {
    static Layers of(Inputs inputs) {
        int count = (int) inputs.constant("layers");
        int feed = inputs.has("feedLayer") ? (int) inputs.constant("feedLayer") - 1 : (count - 1) / 2;
        if (feed >= count) {
            throw inputs.refuse("feedLayer", "The settler has no such layer.", "Use 1 to " + count + ", from the top.");
        }
        return new Layers(count, feed, inputs.constant("height"), inputs.constant("area"));
    }

    int bottom() {
        return count - 1;
    }

    Value surface() {
        return Value.of(Dimension.LENGTH.power(2), area);
    }

    Value volumes() {
        return Value.of(Dimension.VOLUME, area * height / count).at(new int[count]);
    }

    /** For each layer but the last: 1 if it lies above the feed, and else 0. */
    Value aboveFeed() {
        return Value.of(IntStream.range(0, bottom())
                .mapToDouble(layer -> layer < feed ? 1 : 0)
                .toArray());
    }

    /** From a value at the top to one at the bottom, by equal factors. */
    double[] geometric(double top, double lowest) {
        return IntStream.range(0, count)
                .mapToDouble(layer -> top * Math.pow(lowest / top, (double) layer / bottom()))
                .toArray();
    }

    /** Water rises from the feed layer with the overflow, and sinks from it with the underflow. */
    void carry(Field field, Ports ports) {
        if (feed > 0) {
            Field rising = field.slice(1, feed + 1);
            rising.moveTo(field.slice(0, feed), ports.outflow(Settler.OVERFLOW).times(rising.value()));
        }
        if (feed < bottom()) {
            Field sinking = field.slice(feed, bottom());
            sinking.moveTo(
                    field.slice(feed + 1, count),
                    ports.outflow(Settler.UNDERFLOW).times(sinking.value()));
        }
    }

    /** @param velocities at which a field leaves each layer but the last for the one below */
    void settle(Field field, Value velocities) {
        Field upper = field.slice(0, bottom());
        upper.moveTo(field.slice(1, count), surface().times(velocities).times(upper.value()));
    }

    Axis axis() {
        return new Axis(
                "Depth",
                Unit.parse("m"),
                IntStream.range(0, count)
                        .mapToDouble(layer -> (layer + 0.5) * height / count)
                        .toArray());
    }
}
