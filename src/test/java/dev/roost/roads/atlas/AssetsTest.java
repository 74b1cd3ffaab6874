package dev.roost.roads.atlas;

import static dev.roost.roads.atlas.Sketch.ALL;
import static dev.roost.roads.atlas.Sketch.WORLD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import dev.roost.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

class AssetsTest {
    @TempDir
    Path folder;

    @Test
    void assetsAreToldFromTheirLookalikes() throws IOException {
        Atlas atlas = new Sketch()
                .node(1, 0, 0, "power=tower", "ref=ZA12", "source=survey")
                .node(2, 0, 0, "power=pole")
                .node(3, 0, 0, "man_made=mast")
                .node(4, 0, 0, "man_made=tower", "tower:type=communication")
                .node(5, 0, 0, "power=generator", "generator:source=wind")
                .node(6, 0, 0, "man_made=mast", "tower:type=lighting")
                .node(7, 0, 0, "man_made=tower")
                .node(8, 0, 0, "power=generator", "generator:source=solar")
                .build(folder);

        assertThat(atlas.assetsIn(WORLD, ALL))
                .extracting(asset -> asset.id() + " " + asset.attributes().get("kind"))
                .containsExactly("n1 tower", "n2 pole", "n3 mast", "n4 mast", "n5 turbine");
        assertThat(atlas.assetsIn(WORLD, Set.of(AssetKind.TOWER)))
                .extracting(TaskDraft::attributes)
                .containsExactly(Map.of("kind", "tower", "ref", "ZA12"));
    }

    @Test
    void thePolygonDecidesAndItsEdgeCounts() throws IOException {
        Atlas atlas = new Sketch()
                .node(1, 0, 0, "power=pole")
                .node(2, 100, 100, "power=pole")
                .node(3, 900, 900, "power=pole")
                .build(folder);
        List<TaskDraft> all = atlas.assetsIn(WORLD, ALL);
        Position first = all.get(0).at();
        Position last = all.get(2).at();
        Polygon triangle = Feature.GEOMETRY.createPolygon(new Coordinate[] {
            new Coordinate(first.x(), first.y()),
            new Coordinate(last.x(), first.y()),
            new Coordinate(first.x(), last.y()),
            new Coordinate(first.x(), first.y())
        });

        assertThat(atlas.assetsIn(triangle, ALL)).extracting(TaskDraft::id).containsExactly("n1", "n2");
    }

    /** The extract also holds the rest of each line that leaves the county, which the list does not. */
    @Test
    void rutlandHasExactlyTheListedAssetsWithinTheListsBox() throws IOException {
        List<String> listed = Files.readAllLines(SharedData.path("field/rutland_power_assets.csv"));
        Atlas.build(SharedData.path("osm/rutland.osm.pbf"), folder);

        List<TaskDraft> found = Atlas.open(folder)
                .assetsIn(
                        Sketch.box(-0.8448099, 52.5255693, -0.398298, 52.7609685),
                        Set.of(AssetKind.TOWER, AssetKind.POLE, AssetKind.MAST));

        assertThat(found)
                .extracting(a -> a.id() + "," + a.attributes().get("kind") + "," + a.at().y() + "," + a.at().x())
                .hasSize(707)
                .containsExactlyInAnyOrderElementsOf(listed.subList(1, listed.size()));
    }
}
