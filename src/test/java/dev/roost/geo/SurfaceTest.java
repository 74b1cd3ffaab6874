package dev.roost.geo;

import static dev.roost.testing.Scenarios.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.model.Position;
import dev.roost.model.Wind;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.locationtech.proj4j.geodesic.GeodesicData;

/** Measured against Karney's geodesics. */
class SurfaceTest {
    private static Position travel(Position from, double bearingDeg, double metres) {
        GeodesicData end = Geodesic.WGS84.Direct(from.y(), from.x(), bearingDeg, metres);
        return at(end.lon2, end.lat2);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "-0.7, 52.6", "25, 70", "179.99, -17", "-60, 85"})
    void distancesAndCirclesAreTrueInMetres(double lon, double lat) {
        Position centre = at(lon, lat);
        Coverage coverage = new Coverage(Surface.EARTH, travel(centre, 40, 300_000), List.of(centre), 8000);
        for (int bearing = 0; bearing < 360; bearing += 15) {
            assertThat(Surface.EARTH.metres(centre, travel(centre, bearing, 8000)))
                    .isCloseTo(8000, within(0.001));
            assertThat(coverage.covering(travel(centre, bearing, 8000))).containsExactly(0);
            assertThat(coverage.covering(travel(centre, bearing, 8400))).isEmpty();
        }
        assertThat(Arrays.asList(Coverage.circle(centre, 8000).getCoordinates()))
                .allSatisfy(corner -> {
                    assertThat(Geodesic.WGS84.Inverse(lat, lon, corner.y, corner.x).s12)
                            .isCloseTo(8000, within(0.01));
                    assertThat(corner.x).isCloseTo(lon, within(1.0));
                });
    }

    @Test
    void aProjectionMapsBack() {
        LocalProjection projection = new LocalProjection(Surface.EARTH, at(179.9, 70));
        Coordinate metres = new Coordinate(60_000, -45_000);

        assertThat(projection.toMetres(projection.toPosition(metres)).distance(metres))
                .isLessThan(0.05);
    }

    @Test
    void halfWayAcrossTheAntimeridianIsOnIt() {
        assertThat(Math.abs(Surface.EARTH
                        .between(at(179.99, 10), at(-179.99, 10), 0.5)
                        .x()))
                .isCloseTo(180, within(1e-9));
    }

    @Test
    void windFollowsTheWindTriangle() {
        Position origin = at(25, 70);
        FlightTimes times = new FlightTimes(
                Surface.EARTH, List.of(origin, travel(origin, 0, 1600), travel(origin, 90, 1600)), 10, new Wind(6, 0));

        assertThat(times.seconds(0, 1)).as("into the wind").isCloseTo(1600 / 4.0, within(0.01));
        assertThat(times.seconds(1, 0)).as("with the wind").isCloseTo(1600 / 16.0, within(0.01));
        assertThat(times.seconds(0, 2)).as("across the wind").isCloseTo(1600 / 8.0, within(0.1));
    }
}
