package org.leaven.model.snapshot;

import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.check.Place;

/**
 * An event of the operation. Its times are the settings {@code at} and {@code every} that {@code name} owns.
 * Formulas hold plain names, because only the reactor knows its series.
 *
 * @param changes new values by target, which is a species id or a setting's key
 */
public record EventSpec(
        String name, @Nullable Formula when, boolean stops, Map<String, Formula> changes, Place place) {}
