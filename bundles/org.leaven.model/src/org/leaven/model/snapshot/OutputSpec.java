package org.leaven.model.snapshot;

import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;

/**
 * A series that the user defines. Its formula holds plain names, because only the reactor knows its series.
 *
 * @param unit null if the design names none
 * @param isIntegral whether the series is the formula's integral from time 0
 */
public record OutputSpec(
        String name,
        String label,
        Formula formula,
        @Nullable Unit unit,
        boolean isIntegral,
        Place place) {}
