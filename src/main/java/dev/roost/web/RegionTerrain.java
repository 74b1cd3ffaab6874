package dev.roost.web;

import dev.roost.formats.terrain.HgtFiles;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TileName;
import dev.roost.missions.MissingException;
import dev.roost.roads.Regions;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Each region's SRTM tiles. They outlast a new import of its roads, and go when it is removed. */
@ApplicationScoped
public class RegionTerrain {
    private final RegionCatalog regions;
    private final Path root;

    /** The tiles that a region has, and those under its bounds that it lacks. */
    public record Tiles(List<String> tiles, List<String> missing) {}

    private interface Work<T> {
        T run() throws IOException;
    }

    RegionTerrain(RegionCatalog regions, @ConfigProperty(name = "roost.data") Path data) {
        this.regions = regions;
        this.root = data.resolve("terrain");
    }

    public Tiles tiles(String region) {
        Envelope box = regions.require(region).bounds();
        Set<TileName> held = unchecked(() -> HgtFiles.in(folder(region))).keySet();
        List<String> missing = new ArrayList<>();
        for (int south = (int) Math.floor(box.getMinY()); south < box.getMaxY(); south++) {
            for (int west = (int) Math.floor(box.getMinX()); west < box.getMaxX(); west++) {
                TileName name = new TileName(south, Math.floorMod(west + 180, 360) - 180);
                if (!held.contains(name)) {
                    missing.add(name.toString());
                }
            }
        }
        return new Tiles(held.stream().map(TileName::toString).toList(), missing);
    }

    public Tiles add(String region, String fileName, byte[] content) {
        regions.require(region);
        unchecked(() -> HgtFiles.add(folder(region), fileName, content));
        return tiles(region);
    }

    public void remove(String region, String tile) {
        regions.require(region);
        Path file = TileName.in(tile)
                .map(name -> unchecked(() -> HgtFiles.in(folder(region))).get(name))
                .orElseThrow(() -> new MissingException("the region has no tile \"" + tile + "\""));
        unchecked(() -> Files.deleteIfExists(file));
    }

    public void removeAll(String region) {
        unchecked(() -> HgtFiles.in(folder(region)))
                .values()
                .forEach(file -> unchecked(() -> Files.deleteIfExists(file)));
    }

    /** For one thread. */
    public Terrain open(@Nullable String region) {
        return region != null && Files.isDirectory(folder(region))
                ? unchecked(() -> HgtFiles.open(List.of(folder(region))))
                : Terrain.UNKNOWN;
    }

    private Path folder(String region) {
        return root.resolve(Regions.requireValidName(region));
    }

    private static <T> T unchecked(Work<T> work) {
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
