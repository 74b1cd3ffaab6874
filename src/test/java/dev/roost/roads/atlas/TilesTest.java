package dev.roost.roads.atlas;

import static dev.roost.roads.atlas.Sketch.X;
import static dev.roost.roads.atlas.Sketch.Y;
import static dev.roost.roads.atlas.Sketch.parts;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

class TilesTest {
    @TempDir
    Path folder;

    @Test
    void aRoadSplitIntoWaysIsOneNamedLine() throws IOException {
        String[] tags = {"highway=primary", "name=High Street", "ref=A1"};
        Atlas atlas = new Sketch()
                .square(1, 1000, 3000)
                .way(1, List.of(1, 2), tags)
                .way(2, List.of(2, 3), tags)
                .build(folder);

        Tile tile = atlas.tile(14, X, Y);
        assertThat(tile.features().get(new Caption(FeatureKind.PRIMARY, "High Street", "A1", 0, false)))
                .containsExactly(new int[] {1000, 1000, 2000, 0, 0, 2000});
        assertThat(parts(atlas.tile(14, X + 1, Y), FeatureKind.PRIMARY)).isEmpty();
        assertThat(PointLocation.isInRing(
                        new Coordinate(2500, 1500),
                        parts(tile, FeatureKind.EXTENT).get(0)))
                .isTrue();
    }

    @Test
    void lowerZoomsLoseSmallBendsAndMinorThings() throws IOException {
        Atlas atlas = new Sketch()
                .node(1, 0, 0)
                .node(2, 4000, 40)
                .node(3, 8000, 0)
                .square(4, 1000, 1100)
                .way(1, List.of(1, 2, 3), "highway=primary")
                .way(2, List.of(1, 3), "highway=residential")
                .way(3, List.of(4, 5, 6, 7, 4), "natural=wood")
                .build(folder);

        Tile near = atlas.tile(14, X, Y);
        Tile far = atlas.tile(9, X >> 5, Y >> 5);
        assertThat(parts(near, FeatureKind.PRIMARY).get(0)).hasSize(3);
        assertThat(parts(far, FeatureKind.PRIMARY).get(0)).hasSize(2);
        assertThat(near.features().keySet()).extracting(Caption::kind).contains(FeatureKind.STREET, FeatureKind.WOOD);
        assertThat(far.features().keySet())
                .extracting(Caption::kind)
                .containsOnly(FeatureKind.PRIMARY, FeatureKind.EXTENT);
    }

    @Test
    void aRoadIsNotDrawnAcrossNodesThatTheExtractLacks() throws IOException {
        Atlas atlas = new Sketch()
                .square(1, 1000, 3000)
                .way(1, List.of(1, 2, 99, 3, 4), "highway=track")
                .build(folder);

        assertThat(parts(atlas.tile(14, X, Y), FeatureKind.TRACK)).hasSize(2).allMatch(line -> line.length == 2);
    }

    @Test
    void aWoodLargerThanTheTileIsClippedToIt() throws IOException {
        Atlas atlas = new Sketch()
                .square(1, -90_000, 90_000)
                .way(1, List.of(1, 2, 3, 4, 1), "landuse=forest")
                .build(folder);

        assertThat(Area.ofRing(parts(atlas.tile(14, X, Y), FeatureKind.WOOD).get(0)) / Tile.UNITS / Tile.UNITS)
                .isBetween(1.0, 1.1);
    }

    @Test
    void aLakeIsJoinedFromWaysInAnyOrderAndItsIslandIsAHole() throws IOException {
        Atlas atlas = shores().lake(List.of(1, 3, 2, 4), List.of(5)).build(folder);

        assertThat(parts(atlas.tile(14, X, Y), FeatureKind.WATER))
                .extracting(Area::ofRingSigned)
                .containsExactly(-4000.0 * 4000, 1000.0 * 1000);
    }

    @Test
    void theIslandOfALakeWithAMissingShoreIsNotWater() throws IOException {
        Atlas atlas = shores().lake(List.of(1, 2, 3, 99), List.of(5)).build(folder);

        assertThat(parts(atlas.tile(14, X, Y), FeatureKind.WATER)).isEmpty();
    }

    @Test
    void placesHaveTheirNameAndPopulation() throws IOException {
        Atlas atlas = new Sketch()
                .node(1, 500, 700, "place=town", "name=Sant Julià&#10;&lt;b>", "population=7,518")
                .node(2, 900, 900, "place=village")
                .build(folder);

        assertThat(atlas.tile(14, X, Y).features())
                .containsOnlyKeys(new Caption(FeatureKind.TOWN, "Sant Julià <b>", "", 7518, false));
        assertThat(parts(atlas.tile(14, X, Y), FeatureKind.TOWN).get(0)).containsExactly(new Coordinate(500, 700));
    }

    private static Sketch shores() {
        return new Sketch()
                .square(1, 1000, 5000)
                .square(5, 2000, 3000)
                .way(1, List.of(1, 2))
                .way(2, List.of(3, 2))
                .way(3, List.of(3, 4))
                .way(4, List.of(1, 4))
                .way(5, List.of(5, 6, 7, 8, 5));
    }
}
