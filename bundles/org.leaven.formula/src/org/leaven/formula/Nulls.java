package org.leaven.formula;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** The way from an optional to a nullable value. The null analysis cannot follow {@code orElse(null)}. */
public final class Nulls {
    private Nulls() {}

    public static <T> @Nullable T of(Optional<T> optional) {
        return optional.isPresent() ? optional.get() : null;
    }
}
