package dev.roost.web.api;

import dev.roost.missions.regions.RegionCache;
import dev.roost.missions.regions.RegionImport;
import dev.roost.missions.regions.StoredRegion;
import dev.roost.roads.ImportProgress;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The regions together with the imports under way or failed. */
@ApplicationScoped
class RegionBoard {
    private final RegionCache cache;

    RegionBoard(RegionCache cache) {
        this.cache = cache;
    }

    List<RegionState> list() {
        // Imports are read first, since one that ends is deleted after its region is saved.
        Map<String, RegionState> states = new TreeMap<>();
        RegionImport.all().forEach(order -> states.put(order.name(), stateOf(order)));
        StoredRegion.all().forEach(region -> states.merge(region.name(), stateOf(region), RegionState::replacing));
        return List.copyOf(states.values());
    }

    private static RegionState stateOf(RegionImport order) {
        String failure = order.failure();
        return failure == null
                ? RegionState.importing(order.name(), order.progress())
                : RegionState.failed(order.name(), failure);
    }

    private RegionState stateOf(StoredRegion region) {
        RegionState ready = RegionState.ready(region);
        if (cache.hasBuilt(region)) {
            return ready;
        }
        return cache.failureOf(region)
                .map(failure -> RegionState.failed(region.name(), failure))
                .orElse(RegionState.importing(region.name(), new ImportProgress("Building this server's copy", 1)))
                .replacing(ready);
    }
}
