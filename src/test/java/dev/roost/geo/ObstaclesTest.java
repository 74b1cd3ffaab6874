package dev.roost.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.Wind;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The indexes against the slow, obvious way, in fields of zones that overlap and shut places in. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ObstaclesTest {
    private static final double SIDE_M = 3000;
    private static final Position ORIGIN = new Position(0, 0);

    private static List<NoFlyZone> field(Random random) {
        return IntStream.range(0, 5 + random.nextInt(70))
                .mapToObj(zone -> {
                    Position centre = anywhere(random);
                    int corners = 3 + random.nextInt(zone % 10 == 0 ? 20 : 4);
                    List<Position> ring = IntStream.range(0, corners)
                            .mapToObj(corner -> {
                                double radiusM = 30 + random.nextInt(300);
                                double angle = 2 * Math.PI * corner / corners;
                                return new Position(
                                        centre.x() + radiusM * Math.cos(angle), centre.y() + radiusM * Math.sin(angle));
                            })
                            .toList();
                    return new NoFlyZone("z" + zone, List.of(ring));
                })
                .toList();
    }

    private static Position anywhere(Random random) {
        return new Position(SIDE_M * random.nextDouble(), SIDE_M * random.nextDouble());
    }

    @Property(tries = 12, seed = "31")
    void theCornersInSightAreThoseThatJtsFinds(@ForAll long seed) {
        Random random = new Random(seed);
        List<NoFlyZone> zones = field(random);
        Obstacles obstacles = Obstacles.of(zones, Surface.PLANE, ORIGIN, 1e5);
        PreparedGeometry all = PreparedGeometryFactory.prepare(OverlayNGRobust.union(zones.stream()
                .map(zone -> ZoneShape.of(zone, Surface.PLANE, obstacles.chart).guarded())
                .toList()));

        for (int i = 0; i < 20; i++) {
            Coordinate at = i % 2 == 0
                    ? obstacles.chart.toMetres(anywhere(random))
                    : obstacles
                            .corners
                            .get(random.nextInt(obstacles.corners.size()))
                            .at();
            if (obstacles.clearanceM(at) > 0) {
                assertThat(obstacles.tangentsFrom(at))
                        .containsExactly(IntStream.range(0, obstacles.corners.size())
                                .filter(corner -> obstacles.corners.get(corner).isTangentFrom(at))
                                .filter(corner -> !all.intersects(ZoneShape.GEOMETRY.createLineString(new Coordinate[] {
                                    at, obstacles.corners.get(corner).at()
                                })))
                                .toArray());
            }
        }
    }

    @Property(tries = 12, seed = "32")
    void aDetourIsAsShortAsAnyThroughTheCorners(@ForAll long seed) {
        Random random = new Random(seed);
        Obstacles obstacles = Obstacles.of(field(random), Surface.PLANE, ORIGIN, 1e5);
        List<Position> points = Stream.generate(() -> anywhere(random))
                .filter(at -> obstacles.clearanceM(obstacles.chart.toMetres(at)) > 0)
                .limit(12)
                .toList();
        FlightTimes times =
                new FlightTimes(new Detours(obstacles, Surface.PLANE, points, 1, Wind.CALM, 1e5), points.size());

        List<Coordinate> nodes = Stream.concat(
                        points.stream().map(obstacles.chart::toMetres),
                        obstacles.corners.stream().map(Corner::at))
                .toList();
        double[] shortestM = dijkstra(nodes, obstacles);

        for (int point = 1; point < points.size(); point++) {
            assertThat(times.seconds(0, point))
                    .isCloseTo(Math.min(FlightTimes.UNFLYABLE_S, shortestM[point]), within(0.1));
        }
    }

    private static double[] dijkstra(List<Coordinate> nodes, Obstacles obstacles) {
        double[] shortestM = new double[nodes.size()];
        Arrays.fill(shortestM, 1, nodes.size(), Double.POSITIVE_INFINITY);
        Set<Integer> left =
                new HashSet<>(IntStream.range(0, nodes.size()).boxed().toList());
        while (!left.isEmpty()) {
            Integer nearest = Collections.min(left, Comparator.comparingDouble(node -> shortestM[node]));
            left.remove(nearest);
            for (int node : left) {
                if (obstacles.isClear(nodes.get(nearest), nodes.get(node))) {
                    shortestM[node] = Math.min(
                            shortestM[node],
                            shortestM[nearest] + nodes.get(nearest).distance(nodes.get(node)));
                }
            }
        }
        return shortestM;
    }

    @Test
    void theSameZonesReadAgainShareOneGraph() {
        assertThat(Obstacles.of(field(new Random(1)), Surface.PLANE, ORIGIN, 1e5))
                .isSameAs(Obstacles.of(field(new Random(1)), Surface.PLANE, ORIGIN, 1e5))
                .isNotSameAs(Obstacles.of(field(new Random(2)), Surface.PLANE, ORIGIN, 1e5));
    }
}
