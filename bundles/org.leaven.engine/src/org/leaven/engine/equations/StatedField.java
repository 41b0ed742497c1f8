package org.leaven.engine.equations;

import java.util.Optional;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Derivation;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.Setting;

/**
 * A field with all its cells, as it was stated. Its states are as {@link FieldCells} says.
 *
 * @param vessel the builder on which it was stated
 * @param initial the value that it starts with
 */
public record StatedField(
        EquationBuilder vessel,
        String label,
        int[] states,
        Dimension dimension,
        Value size,
        Value reference,
        Value initial) {
    /** What stands in front of its ids in a plant. */
    public String prefix() {
        return vessel.prefix;
    }

    /** The reactor's setting {@code volume}, if the field is one cell of just that size. */
    public Optional<Setting> sizeSetting() {
        return vessel.inputs
                .find("reactor.volume")
                .filter(volume -> size.expression() instanceof Slot.Data data
                        && data.derivation() instanceof Derivation.Given
                        && data.cells() == 1
                        && data.values[0] == volume.si());
    }

    StatedField startingAt(Value start) {
        return new StatedField(vessel, label, states, dimension, size, reference, start);
    }
}
