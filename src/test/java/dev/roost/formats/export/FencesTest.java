package dev.roost.formats.export;

import static dev.roost.formats.export.Missions.LEVEL;
import static dev.roost.formats.export.Missions.at;
import static dev.roost.formats.export.Missions.task;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.geo.shapes.Circles;
import dev.roost.geo.shapes.Polygons;
import dev.roost.model.Airspace;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Wind;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class FencesTest {
    private static Export export(double taskWestM, List<List<Position>> outlines) {
        List<NoFlyZone> zones = IntStream.range(0, outlines.size())
                .mapToObj(i -> new NoFlyZone("z" + i, List.of(outlines.get(i)), 1))
                .toList();
        Scenario scenario = Planned.scenario(Planned.fleet(1), task("a", -taskWestM, 0, 5));
        return Planned.of(scenario.withAirspace(new Airspace(zones, Wind.CALM)), LEVEL)
                .export(ExportFormat.QGC);
    }

    private static JsonNode fence(Export export) {
        return Json.parse(Planned.text(export.files().get(0))).node().get("geoFence");
    }

    private static List<Position> oval(int corners, double eastRadiusM, double northRadiusM) {
        return IntStream.range(0, corners)
                .mapToDouble(i -> 2 * Math.PI * (i + 0.5) / corners)
                .mapToObj(angle -> at(-2000 + eastRadiusM * Math.cos(angle), northRadiusM * Math.sin(angle)))
                .toList();
    }

    private static Geometry area(List<Position> ring) {
        return Polygons.of(List.of(ring), at -> new Coordinate(at.x(), at.y()));
    }

    @Test
    void aRoundZoneIsACircle() {
        Export export = export(500, List.of(Circles.around(at(-2000, 0), 1000)));

        assertThat(fence(export).get("polygons")).isEmpty();
        assertThat(fence(export).at("/circles/0/circle/radius").asDouble()).isBetween(1000.0, 1015.0);
        assertThat(fence(export).at("/circles/0/inclusion").asBoolean(true)).isFalse();
        assertThat(export.advice()).anyMatch(line -> line.contains("FENCE_TYPE=4"));
    }

    @Test
    void aCircleThatWouldBarTheFlightStaysAPolygon() {
        assertThat(fence(export(1005, List.of(oval(16, 1000, 1000)))).at("/polygons/0/polygon"))
                .hasSize(16);
    }

    @Test
    void seventyCornersBecomeFewerThatStillHoldTheZone() {
        List<Position> zone = oval(70, 900, 300);
        Export export = export(500, List.of(zone));
        List<Position> written = fence(export)
                .at("/polygons/0/polygon")
                .valueStream()
                .map(pair -> new Position(pair.get(1).asDouble(), pair.get(0).asDouble()))
                .toList();

        assertThat(fence(export(500, List.of(oval(69, 900, 300)))).at("/polygons/0/polygon"))
                .hasSize(69);
        assertThat(written).hasSizeLessThan(70);
        assertThat(area(written).buffer(1e-7).covers(area(zone))).isTrue();
        assertThat(area(written).getArea()).isLessThan(1.1 * area(zone).getArea());
        assertThat(export.warnings()).isEmpty();
    }

    @Test
    void zonesThatCannotFitAreAllWrittenWithAWarning() {
        List<List<Position>> triangles = IntStream.range(0, 22)
                .mapToObj(i -> List.of(at(-900, 100 * i), at(-950, 100 * i), at(-950, 100 * i + 50)))
                .toList();

        assertThat(export(500, triangles.subList(0, 21)).warnings()).isEmpty();
        assertThat(export(500, triangles).warnings()).singleElement().asString().contains("560 bytes");
        assertThat(fence(export(500, triangles)).get("polygons")).hasSize(22);
    }
}
