package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LruCacheTest {
    @Test
    void theLeastRecentlyUsedGoFirstOnceTheWeightIsExceeded() {
        LruCache<String, String> cache = new LruCache<>(5, String::length);
        List<String> computed = new ArrayList<>();
        for (String key : List.of("aa", "bb", "aa", "cc", "aa", "bb", "too heavy", "too heavy")) {
            cache.get(key, missing -> {
                computed.add(missing);
                return missing;
            });
        }

        assertThat(computed).containsExactly("aa", "bb", "cc", "bb", "too heavy", "too heavy");
    }
}
