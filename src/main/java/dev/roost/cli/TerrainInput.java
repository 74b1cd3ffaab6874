package dev.roost.cli;

import dev.roost.formats.terrain.HgtFiles;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The terrain that a command is given. */
final class TerrainInput {
    @Option(
            names = "--terrain",
            paramLabel = "PATH",
            description = "A GeoTIFF of heights or an SRTM .hgt tile, or a zip or folder of them; may be repeated.")
    private List<Path> paths = new ArrayList<>();

    Terrain open() {
        for (Path path : paths) {
            if (!Files.isReadable(path)) {
                throw new BadInputException(
                        path + ": " + (Files.exists(path) ? "permission denied" : "no such file or folder"));
            }
        }
        try {
            return paths.isEmpty() ? Terrain.UNKNOWN : HgtFiles.open(paths);
        } catch (IOException e) {
            throw new BadInputException("the terrain cannot be read: " + e.getMessage(), e);
        }
    }

    /** For a scenario that can use one. */
    Terrain openFor(Scenario scenario) {
        if (!paths.isEmpty() && scenario.crs() == Crs.PLANE) {
            throw new BadInputException("a scenario on the plane has no terrain; leave out --terrain");
        }
        return open();
    }

    boolean isGiven() {
        return !paths.isEmpty();
    }
}
