package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.ScenarioReader;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.testing.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

/** Prints the figures on roads in docs/benchmarks.md. */
class RoadsBenchmark {
    private static final int COUNTIES_ACROSS = 8;
    private static final int REPLANS = 21;
    private static final int DRIVES = 50;

    @TempDir
    Path folder;

    @Test
    void aCountyThenACountry() throws IOException, XMLStreamException {
        Path rutland = SharedData.path("osm/rutland.osm.pbf");
        Scenario powerLines = ScenarioReader.read(SharedData.bytes("scenarios/rutland.json"));
        Envelope county = measure(rutland, bounds -> powerLines);

        Path country = new TiledCountry(rutland, county).write(folder.resolve("country.osm"), COUNTIES_ACROSS);
        Random random = new Random(1);
        measure(
                country,
                bounds -> TestMap.scenario(
                        powerLines.base(),
                        powerLines.fleet(),
                        Stream.generate(() -> somewhereIn(bounds, random))
                                .limit(5000)
                                .toList()));
    }

    private Envelope measure(Path file, Function<Envelope, Scenario> mission) {
        RoadNetwork network =
                timed("import of " + file.getFileName(), () -> RoadNetwork.open(file, folder.resolve("cache")));
        timed("opening it again", () -> RoadNetwork.open(file, folder.resolve("cache")));
        Scenario scenario = mission.apply(network.bounds());
        Roads roads = network.roadsFor(scenario.fleet());
        List<Position> places = timed("candidates", () -> places(roads, scenario));
        System.out.println(
                places.size() + " candidates on " + network.graph().base.getEdges() + " edges");
        timed("time table", () -> roads.travelTimes(places));
        timed(DRIVES + " routes", () -> drive(roads, places));
        Random random = new Random(2);
        double[] replanMs = new double[REPLANS];
        for (int i = 0; i < REPLANS; i++) {
            List<Task> tasks = new ArrayList<>(scenario.tasks());
            tasks.add(Task.of("added", somewhereIn(network.bounds(), random)));
            Scenario changed = scenario.withTasks(tasks);
            long start = System.nanoTime();
            assertThat(roads.travelTimes(places(roads, changed)).seconds(0, 1)).isFinite();
            drive(roads, places);
            replanMs[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(replanMs);
        System.out.printf(
                Locale.ROOT, "replan: median %.1f ms, worst %.1f ms%n", replanMs[REPLANS / 2], replanMs[REPLANS - 1]);
        timed("a new speed cap", () -> network.roadsFor(Fleet.of(1, 10, 4000, 12)));
        return network.bounds();
    }

    private static Position somewhereIn(Envelope box, Random random) {
        return new Position(
                random.nextDouble(box.getMinX(), box.getMaxX()), random.nextDouble(box.getMinY(), box.getMaxY()));
    }

    private static List<Position> places(Roads roads, Scenario scenario) {
        return roads.parkingCandidates(scenario).stream().map(Parking::at).toList();
    }

    private static List<Route> drive(Roads roads, List<Position> places) {
        int stride = places.size() / (DRIVES + 1);
        return IntStream.range(0, DRIVES)
                .mapToObj(i -> roads.route(places.get(i * stride), places.get((i + 1) * stride)))
                .toList();
    }

    private static <T> T timed(String what, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        System.out.printf(Locale.ROOT, "%s: %.0f ms%n", what, (System.nanoTime() - start) / 1e6);
        return result;
    }
}
