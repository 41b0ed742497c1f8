package org.leaven.engine.equations;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is made when it is first needed. Threads that race may each make it. */
public final class Lazy<T> {
    private final Supplier<T> make;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> make) {
        this.make = make;
    }

    public T get() {
        @Nullable T known = value;
        if (known == null) {
            known = make.get();
            value = known;
        }
        return known;
    }
}
