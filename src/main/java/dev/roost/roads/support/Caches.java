package dev.roost.roads.support;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.ToIntFunction;

/** Bounded caches for pure functions, so that what they happen to keep changes no answer. */
public final class Caches {
    private Caches() {}

    public static <K, V> Cache<K, V> ofSize(int entries) {
        return ofWeight(entries, value -> 1);
    }

    /** The caller's thread evicts, so the bound holds while a search has every processor. */
    public static <K, V> Cache<K, V> ofWeight(int most, ToIntFunction<V> weigher) {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(most)
                .<K, V>weigher((key, value) -> weigher.applyAsInt(value))
                .build();
    }
}
