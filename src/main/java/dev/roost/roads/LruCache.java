package dev.roost.roads;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Remembers a pure function's answers up to a total weight. Two threads may both compute a missing one. */
final class LruCache<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;
    private final ToIntFunction<V> weigher;
    private long weight;

    LruCache(int capacity, ToIntFunction<V> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    static <K, V> LruCache<K, V> ofSize(int entries) {
        return new LruCache<>(entries, value -> 1);
    }

    V get(K key, Function<K, V> compute) {
        synchronized (this) {
            V known = entries.get(key);
            if (known != null) {
                return known;
            }
        }
        return keep(key, compute.apply(key));
    }

    synchronized void clear() {
        entries.clear();
        weight = 0;
    }

    private synchronized V keep(K key, V value) {
        V rival = entries.putIfAbsent(key, value);
        if (rival != null) {
            return rival;
        }
        weight += weigher.applyAsInt(value);
        for (Iterator<V> oldest = entries.values().iterator(); weight > capacity; oldest.remove()) {
            weight -= weigher.applyAsInt(oldest.next());
        }
        return value;
    }
}
