package dev.roost.roads.atlas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import dev.roost.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;

/** Times the build of the file named by {@code -Dosm=}, or of Andorra, and the tiles round one of its assets. */
class AtlasBenchmark {
    @Test
    void buildsAndCuts(@TempDir Path folder) throws IOException {
        String given = System.getProperty("osm");
        Path osm = given == null ? SharedData.path("osm/andorra.osm.pbf") : Path.of(given);
        long start = System.nanoTime();
        Atlas.build(osm, folder);
        System.out.printf(
                "%.1f MB read in %.1f s with a heap of %d MB; the store has %.1f MB%n",
                Files.size(osm) / 1e6,
                (System.nanoTime() - start) / 1e9,
                Runtime.getRuntime().maxMemory() >> 20,
                (Files.size(folder.resolve("records.bin")) + Files.size(folder.resolve("index.bin"))) / 1e6);

        Atlas atlas = Atlas.open(folder);
        List<TaskDraft> assets = atlas.assetsIn(Sketch.WORLD, Sketch.ALL);
        Position middle = assets.get(assets.size() / 2).at();
        Coordinate at = Mercator.of(middle.x(), middle.y());
        for (int zoom = Tile.HIGHEST_ZOOM; zoom >= 4; zoom--) {
            start = System.nanoTime();
            Tile tile = atlas.tile(zoom, (int) at.x >> (Mercator.BITS - zoom), (int) at.y >> (Mercator.BITS - zoom));
            System.out.printf("zoom %d: %.0f ms%n", zoom, (System.nanoTime() - start) / 1e6);
            assertThat(tile.features()).isNotEmpty();
        }
    }
}
