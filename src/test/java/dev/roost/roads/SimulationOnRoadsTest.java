package dev.roost.roads;

import static dev.roost.testing.Flights.fly;
import static dev.roost.testing.Flights.visits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.execution.Snapshot;
import dev.roost.execution.Strategy;
import dev.roost.model.Fleet;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;

class SimulationOnRoadsTest {
    /** Reaches 500 m. */
    private static final Fleet FLEET = new Fleet(2, 10, 1000, 0, 0, 0, null, null);

    /** A one-way square of 3 km, driven east first. The base is on its south side. */
    private final TestMap ring = new TestMap()
            .way("highway=tertiary oneway=yes", -500, 0, 2500, 0)
            .way("highway=tertiary oneway=yes", 2500, 0, 2500, 3000)
            .way("highway=tertiary oneway=yes", 2500, 3000, -500, 3000)
            .way("highway=tertiary oneway=yes", -500, 3000, -500, 0);

    @TempDir
    private Path folder;

    private Scenario onTheRing(Task... tasks) {
        return TestMap.scenario(ring.at(0, 0), FLEET, List.of()).withTasks(List.of(tasks));
    }

    private Plan flyOn(TestMap map, Strategy strategy, Scenario scenario) {
        try (RoadNetwork network = map.open(folder)) {
            return fly(strategy, scenario, network.roadsFor(scenario.fleet()));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GAMPDA", "ROOST", "SCAN", "TRUCK_ONLY"})
    void aTaskThatArrivesBehindTheTruckOnAOneWayRoadCostsAnotherLap(Strategy strategy) {
        Scenario scenario = onTheRing(
                Task.of("north", ring.at(1000, 3050)),
                Task.of("behind", ring.at(800, 50)).withArrivesS(200));

        Plan plan = flyOn(ring, strategy, scenario);

        assertThat(ring.metres(Snapshot.of(scenario, plan, 200).truckAt()).x).isGreaterThan(1400);
        assertThat(visits(plan)).containsExactlyInAnyOrder("north", "behind");
        assertThat(plan.truckM()).isCloseTo(24_000, within(50.0));
    }

    @ParameterizedTest
    @EnumSource(names = {"GAMPDA", "ROOST", "TRUCK_ONLY"})
    void aTaskThatArrivesAheadOfTheTruckIsServedOnTheWay(Strategy strategy) {
        Plan plan = flyOn(
                ring,
                strategy,
                onTheRing(
                        Task.of("north", ring.at(1000, 3050)),
                        Task.of("ahead", ring.at(2550, 1500)).withArrivesS(30)));

        assertThat(visits(plan)).containsExactly("ahead", "north");
        assertThat(plan.truckM()).isCloseTo(12_000, within(50.0));
    }

    @Test
    void theTruckAloneStopsAtTheRoadsideAndBridgesTheRest() {
        Plan plan = flyOn(ring, Strategy.TRUCK_ONLY, onTheRing(Task.of("in a field", ring.at(1234, 150))));

        assertThat(ring.metres(plan.stops().get(0).at()).distance(new Coordinate(1234, 0)))
                .isLessThan(2);
        assertThat(plan.droneM()).isCloseTo(300, within(2.0));
    }

    @ParameterizedTest
    @EnumSource
    void everyStrategyServesAStreamOfTasksInATownOfOneWayStreets(Strategy strategy) {
        TestMap town = new TestMap()
                .streets(
                        6,
                        600,
                        i -> "highway=residential oneway="
                                + List.of("no", "yes", "-1").get(i % 3));
        Random random = new Random(1);
        List<Task> tasks = IntStream.range(0, 60)
                .mapToObj(i -> Task.of("t" + i, town.at(random.nextInt(3600), random.nextInt(3600)))
                        .withArrivesS(i < 30 ? 0 : random.nextInt(6000)))
                .toList();

        Plan plan = flyOn(
                town,
                strategy,
                TestMap.scenario(town.at(100, 10), FLEET, List.of()).withTasks(tasks));

        assertThat(visits(plan)).hasSize(60);
    }
}
