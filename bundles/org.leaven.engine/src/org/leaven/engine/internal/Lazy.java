package org.leaven.engine.internal;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is made when it is first needed. Threads that race may each make it. */
final class Lazy<T> {
    private final Supplier<T> make;
    private volatile @Nullable T value;

    Lazy(Supplier<T> make) {
        this.make = make;
    }

    T get() {
        @Nullable T known = value;
        if (known == null) {
            known = make.get();
            value = known;
        }
        return known;
    }
}
