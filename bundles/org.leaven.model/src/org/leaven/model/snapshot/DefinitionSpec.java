package org.leaven.model.snapshot;

import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;

/**
 * A definition of an organism, which can be shown as a series.
 *
 * @param formula of {@link Reference}s
 * @param unit null if the design names none
 * @param label empty if it has none
 */
public record DefinitionSpec(
        String organism,
        String name,
        Formula formula,
        Dimension dimension,
        @Nullable Unit unit,
        String label) {}
