package dev.roost.roads.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.benmanes.caffeine.cache.Cache;
import java.util.List;
import org.junit.jupiter.api.Test;

class CachesTest {
    @Test
    void theWeightIsNeverExceeded() {
        Cache<String, String> cache = Caches.ofWeight(5, String::length);
        for (String key : List.of("aa", "bb", "aa", "cc", "aa", "bb", "too heavy", "dd")) {
            assertThat(cache.get(key, missing -> missing)).isEqualTo(key);
            assertThat(String.join("", cache.asMap().values())).hasSizeBetween(2, 5);
        }
    }

    /** Otherwise a new speed cap would have its shortcuts prepared again for every plan. */
    @Test
    void aNewcomerIsKeptHoweverPopularTheOthersAre() {
        Cache<Integer, Integer> cache = Caches.ofSize(3);
        for (int i = 0; i < 30; i++) {
            cache.get(i % 3, key -> key);
        }
        cache.get(7, key -> key);

        assertThat(cache.asMap()).hasSize(3).containsKey(7);
    }
}
