package dev.roost.formats.zones;

import static dev.roost.formats.zones.ZoneReading.AREA;
import static dev.roost.formats.zones.ZoneReading.YARD;
import static dev.roost.formats.zones.ZoneReading.area;
import static dev.roost.formats.zones.ZoneReading.feature;
import static dev.roost.formats.zones.ZoneReading.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.model.NoFlyZone;
import dev.roost.testing.Bulk;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Files with more zones, or larger ones, than a mission holds. */
class NationalFilesTest {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** Like a shore: it has bays, and wanders between them. */
    private static LinearRing shore(double lon, double lat, double degrees, int vertices) {
        Random random = new Random(vertices);
        Coordinate[] ring = new Coordinate[vertices + 1];
        for (int i = 0; i < vertices; i++) {
            double angle = 2 * Math.PI * i / vertices;
            double radius = degrees
                    * (1 + 0.2 * Math.sin(9 * angle) + 0.01 * Math.sin(200 * angle) + 2e-4 * random.nextDouble());
            ring[i] = new Coordinate(lon + radius * Math.cos(angle), lat + radius * Math.sin(angle));
        }
        ring[vertices] = ring[0];
        return GEOMETRY.createLinearRing(ring);
    }

    private static String polygon(LinearRing... rings) {
        return "{\"type\": \"Polygon\", \"coordinates\": ["
                + Bulk.joined(
                        rings.length,
                        r -> "["
                                + Bulk.joined(
                                        rings[r].getNumPoints(),
                                        i -> "[" + rings[r].getCoordinateN(i).x + "," + rings[r].getCoordinateN(i).y
                                                + "]")
                                + "]")
                + "]}";
    }

    @Test
    void aFarZoneIsLeftOutHoweverLarge() {
        ZoneImport read = read("[" + feature("'name': 'Near yard'", YARD) + ","
                + feature("'name': 'Far border strip'", polygon(shore(20, 50, 0.5, 20_500))) + "]");

        assertThat(read.zones()).map(NoFlyZone::id).containsExactly("Near yard");
        assertThat(read.leftOut()).singleElement().asString().contains("1 zone: too far", "Far border strip");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.45})
    void aHugeOutlineLosesNothingNearTheMissionAndGainsLittle(double degrees) {
        LinearRing shell = shore(1.55, 42.55, degrees, 30_000);
        LinearRing hole = shore(1.55, 42.55, 0.03, 3000);
        Polygon whole = GEOMETRY.createPolygon(shell, new LinearRing[] {hole});
        Geometry near = whole.intersection(GEOMETRY.toGeometry(AREA).buffer(-1e-6));
        ZoneImport read = read(polygon(shell, hole));
        Geometry kept = OverlayNGRobust.union(
                read.zones().stream().map(ZoneReading::area).toList());

        ScenarioLimits.requireZones(read.zones());
        assertThat(kept.covers(near)).isTrue();
        assertThat(kept.getArea()).isLessThan(1.01 * near.getArea());
        assertThat(read.assumed()).anyMatch(note -> note.contains("simplified outwards"));
    }

    @Test
    void zonesThatTogetherHaveTooManyVerticesShareThem() {
        List<LinearRing> rings = IntStream.range(0, 14)
                .mapToObj(i -> shore(1.2 + 0.05 * i, 42.5, 0.02, 15_000))
                .toList();
        ZoneImport read = read("[" + Bulk.joined(14, i -> polygon(rings.get(i))) + "," + YARD + "]");

        ScenarioLimits.requireZones(read.zones());
        assertThat(area(read.zones().get(3)).covers(GEOMETRY.createPolygon(rings.get(3))))
                .isTrue();
        assertThat(read.zones().get(14).polygon().get(0)).hasSize(5);
    }

    @Test
    void thousandsOfZonesGiveASentenceForEachCause() {
        ZoneImport read = read("["
                + Bulk.joined(
                        6000,
                        i -> feature(
                                "'type': 'CONDITIONAL', 'upper': '" + (100 + i) + " m AGL', 'radius': "
                                        + (i % 3 == 0 ? "'x" + i + "'" : 30),
                                "{\"type\": \"Point\", \"coordinates\": [" + (1.5 + i % 3 / 2 * 9) + ","
                                        + (42.3 + i / 1e5) + "]}"))
                + "]");

        assertThat(read.zones()).hasSize(2000);
        assertThat(read.leftOut()).hasSize(2).allMatch(line -> line.startsWith("2,000 zones: ") && line.length() < 500);
        assertThat(read.assumed()).hasSize(2).allMatch(line -> line.startsWith("2,000 zones: ") && line.length() < 500);
    }
}
