package org.leaven.formula.compile;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** What has been made for some keys. It starts afresh when it is full, and is safe for threads. */
public final class Cache<K, V> {
    private final Map<K, V> entries = new ConcurrentHashMap<>();
    private final AtomicLong load = new AtomicLong();
    private final long capacity;
    private final ToIntFunction<K> weight;

    public Cache(long capacity) {
        this(capacity, key -> 1);
    }

    /** @param weight the part of the capacity that an entry takes */
    public Cache(long capacity, ToIntFunction<K> weight) {
        this.capacity = capacity;
        this.weight = weight;
    }

    public V get(K key, Function<K, V> make) {
        V known = entries.get(key);
        if (known != null) {
            return known;
        }
        int own = weight.applyAsInt(key);
        if (load.addAndGet(own) > capacity) {
            entries.clear();
            load.set(own);
        }
        return entries.computeIfAbsent(key, make);
    }
}
