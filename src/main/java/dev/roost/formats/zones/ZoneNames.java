package dev.roost.formats.zones;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Numbers the names that repeat. */
final class ZoneNames {
    private final Set<String> taken;
    private final Map<String, Integer> lastNumber = new HashMap<>();

    ZoneNames(Set<String> taken) {
        this.taken = taken;
    }

    String free(String name) {
        String numbered = name;
        while (!taken.add(numbered)) {
            numbered = name + " (" + (1 + lastNumber.merge(name, 1, Integer::sum)) + ")";
        }
        return numbered;
    }
}
