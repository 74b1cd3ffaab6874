package dev.roost.web;

import dev.roost.missions.MissingException;
import dev.roost.roads.Region;
import dev.roost.roads.Regions;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The regions that are ready for use. */
@ApplicationScoped
public class RegionCatalog {
    private final Regions regions;

    RegionCatalog(Regions regions) {
        this.regions = regions;
    }

    public Region require(String name) {
        return regions.find(name).orElseThrow(() -> new MissingException("there is no region \"" + name + "\""));
    }

    public List<Region> ready() {
        return regions.list();
    }
}
