package dev.roost.web;

import dev.roost.missions.regions.RegionCache;
import dev.roost.missions.regions.StoredRegion;
import dev.roost.missions.requests.MissingException;
import dev.roost.roads.Region;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The regions that are ready for use. */
@ApplicationScoped
public class RegionCatalog {
    private final RegionCache cache;

    RegionCatalog(RegionCache cache) {
        this.cache = cache;
    }

    public Region require(String name) {
        return cache.find(name).orElseThrow(() -> MissingException.region(name));
    }

    public List<StoredRegion> ready() {
        return StoredRegion.all();
    }
}
