package dev.roost.web;

import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TileName;
import dev.roost.missions.Missions;
import dev.roost.missions.regions.StoredRegion;
import dev.roost.missions.regions.TerrainStore;
import dev.roost.missions.requests.MissingException;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Each region's SRTM tiles. They outlast a new import of its roads, and go when it is removed. */
@ApplicationScoped
public class RegionTerrain {
    private final TerrainStore store;
    private final Missions missions;

    /** The tiles that a region has, and those under its bounds that it lacks. */
    public record Tiles(List<String> tiles, List<String> missing) {}

    RegionTerrain(TerrainStore store, Missions missions) {
        this.missions = missions;
        this.store = store;
    }

    public Tiles tiles(String region) {
        Envelope box = StoredRegion.named(region)
                .orElseThrow(() -> MissingException.region(region))
                .bounds();
        Set<String> held = store.tileNames(region);
        List<String> missing = new ArrayList<>();
        for (int south = (int) Math.floor(box.getMinY()); south < box.getMaxY(); south++) {
            for (int west = (int) Math.floor(box.getMinX()); west < box.getMaxX(); west++) {
                String name = new TileName(south, Math.floorMod(west + 180, 360) - 180).toString();
                if (!held.contains(name)) {
                    missing.add(name);
                }
            }
        }
        return new Tiles(List.copyOf(held), missing);
    }

    public Tiles add(String region, String fileName, byte[] content) {
        if (StoredRegion.named(region).isEmpty() || !store.add(region, fileName, content)) {
            throw MissingException.region(region);
        }
        missions.replanOverTerrain(region);
        return tiles(region);
    }

    public void remove(String region, String tile) {
        List<String> held = tiles(region).tiles();
        store.remove(
                region,
                TileName.in(tile)
                        .filter(name -> held.contains(name.toString()))
                        .orElseThrow(() -> new MissingException("the region has no tile \"" + tile + "\"")));
    }

    public Terrain open(@Nullable String region) {
        return store.open(region);
    }
}
