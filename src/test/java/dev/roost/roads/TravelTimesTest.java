package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.geo.Surface;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.TravelTimes;
import dev.roost.roads.routing.TravelMatrices;
import dev.roost.testing.SharedData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class TravelTimesTest {
    private static final List<String> STREETS = List.of(
            "highway=primary",
            "highway=tertiary",
            "highway=residential",
            "highway=unclassified oneway=yes",
            "highway=secondary oneway=-1",
            "highway=trunk maxspeed:forward=30",
            "highway=unclassified bridge=yes",
            "highway=footway");

    @TempDir
    Path folder;

    private final TestMap map = new TestMap();

    private RoadNetwork randomTown(Random random) {
        return map.streets(12, 400, row -> row == 0 ? "highway=tertiary" : STREETS.get(random.nextInt(STREETS.size())))
                .open(folder);
    }

    private static List<Position> candidates(Roads roads, Scenario scenario) {
        return roads.parkingCandidates(scenario).stream().map(Parking::at).toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 40", "2, 40", "3, 12", "4, 7.5", "5, 0.1"})
    void randomTownsAgreeWithDijkstra(long seed, double capMps) {
        Random random = new Random(seed);
        assertSound(randomTown(random), map.scenario(1500, 1500, 3500, 3500).withFleet(fleet(4000, capMps)), random);
    }

    @ParameterizedTest
    @CsvSource({"rutland, -0.7297, 52.6706, 40", "rutland, -0.7297, 52.6706, 13", "andorra, 1.5218, 42.5075, 40"})
    void realRegionsAgreeWithDijkstra(String name, double lon, double lat, double capMps) {
        RoadNetwork network = RoadNetwork.open(SharedData.path("osm/" + name + ".osm.pbf"), folder);
        Position base = new Position(lon, lat);
        assertSound(network, TestMap.scenario(base, fleet(20_000, capMps), List.of(base)), new Random(1));
    }

    @Test
    void aTableThatGrewOverReplansEqualsOneMadeAtOnce() {
        Random random = new Random(6);
        Roads roads = randomTown(random).roadsFor(TestMap.FLEET);
        List<Position> places = new ArrayList<>(candidates(roads, map.scenario(2000, 2000)));
        List<Position> firstPlaces = List.copyOf(places.subList(0, places.size() - 20));
        TravelTimes first = roads.travelTimes(firstPlaces);
        Collections.shuffle(places, random);
        places.addAll(List.of(places.get(0), new Position(0, 0)));
        TravelTimes grown = roads.travelTimes(places);

        Roads fresh = map.open(folder).roadsFor(TestMap.FLEET);
        for (int i = 0; i < places.size(); i++) {
            assertThat(row(grown, i, places.size())).isEqualTo(fresh.secondsFrom(places.get(i), places));
        }
        assertThat(row(first, 3, firstPlaces.size())).isEqualTo(fresh.secondsFrom(firstPlaces.get(3), firstPlaces));
    }

    @Test
    void tooManyPlacesForATableAreStillAnswered() {
        Roads roads =
                map.way("highway=unclassified", 0, 0, 6000, 0).open(folder).roadsFor(TestMap.FLEET);
        List<Position> places = IntStream.rangeClosed(0, TravelMatrices.MOST_PLACES)
                .mapToObj(metres -> map.at(metres, 0))
                .toList();

        assertThat(roads.travelTimes(places).seconds(4000, 3000)).isCloseTo(90, within(0.5));
    }

    @Test
    void threadsThatShareTheCachesGetTheSameAnswers() {
        Roads roads = randomTown(new Random(7)).roadsFor(TestMap.FLEET);
        Function<Roads, double[]> ask = ground -> {
            List<Position> places = candidates(ground, map.scenario(2000, 2000));
            return row(ground.travelTimes(places), 5, places.size());
        };
        List<CompletableFuture<double[]>> answers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> ask.apply(roads), job -> new Thread(job).start()))
                .limit(6)
                .toList();

        double[] alone = ask.apply(map.open(folder).roadsFor(TestMap.FLEET));
        answers.forEach(answer -> assertThat(answer.join()).isEqualTo(alone));
    }

    private static Fleet fleet(double rangeM, double capMps) {
        return Fleet.of(2, 10, rangeM, capMps);
    }

    private static double[] row(TravelTimes times, int from, int size) {
        return IntStream.range(0, size)
                .mapToDouble(to -> times.seconds(from, to))
                .toArray();
    }

    private static void assertSound(RoadNetwork network, Scenario scenario, Random random) {
        Roads roads = network.roadsFor(scenario.fleet());
        double capMps = scenario.fleet().truckSpeedMps();
        List<Position> places = new ArrayList<>(candidates(roads, scenario));
        places.add(roads.snapBase(scenario.base()));
        assertThat(places).hasSizeGreaterThan(100);
        TravelTimes times = roads.travelTimes(places);
        ReferenceRouter reference = new ReferenceRouter(network, capMps, places);
        for (int trial = 0; trial < 12; trial++) {
            int from = random.nextInt(places.size());
            double[] expected = reference.secondsFrom(from);
            assertThat(roads.secondsFrom(places.get(from), places)).isEqualTo(row(times, from, places.size()));
            for (int to = 0; to < places.size(); to++) {
                // Each edge is rounded up to 10 ms, and each end lies up to a few centimetres off its road.
                double roundingS = 0.002 * expected[to] + 0.1 + 0.3 / capMps;
                assertThat(times.seconds(from, to)).isFinite().isCloseTo(expected[to], within(roundingS));
            }
            for (int to : random.ints(10, 0, places.size()).toArray()) {
                Route route = roads.route(places.get(from), places.get(to));
                assertThat(route.seconds()).isEqualTo(times.seconds(from, to));
                assertThat(route.path()).startsWith(places.get(from)).endsWith(places.get(to));
                assertDrivable(route, capMps);
                assertDivertible(roads, route, capMps, random);
            }
        }
    }

    private static void assertDrivable(Route route, double capMps) {
        double metres = 0;
        for (int i = 1; i < route.path().size(); i++) {
            double stepM =
                    Surface.EARTH.metres(route.path().get(i - 1), route.path().get(i));
            double stepS = route.elapsedS().get(i) - route.elapsedS().get(i - 1);
            assertThat(stepS).isGreaterThanOrEqualTo(stepM / Math.min(capMps, 28) - 0.011);
            metres += stepM;
        }
        assertThat(route.distanceM()).isCloseTo(metres, within(0.01));
    }

    /** From anywhere on a quickest way, the quickest way on is the rest of it. */
    private static void assertDivertible(Roads roads, Route route, double capMps, Random random) {
        List<Position> path = route.path();
        int leg = random.nextInt(path.size() - 1);
        double share = random.nextBoolean() ? 0 : random.nextDouble();
        Position here = Surface.EARTH.between(path.get(leg), path.get(leg + 1), share);
        double nowS = (1 - share) * route.elapsedS().get(leg)
                + share * route.elapsedS().get(leg + 1);

        assertThat(roads.route(here, path.get(path.size() - 1)).seconds())
                .isCloseTo(route.seconds() - nowS, within(0.2 + 0.3 / capMps));
    }
}
