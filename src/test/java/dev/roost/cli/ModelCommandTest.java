package dev.roost.cli;

import static dev.roost.cli.Run.roost;
import static dev.roost.testing.Flights.fly;
import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.cli.bench.BruteForce;
import dev.roost.cli.bench.SmallScenarios;
import dev.roost.execution.Outset;
import dev.roost.execution.Strategy;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Airspace;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Wind;
import dev.roost.roads.StraightRoads;
import dev.roost.testing.LpFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ModelCommandTest {
    private static final double SAME_S = 0.01;
    private static final Fleet FOUR_WAYPOINTS = new Fleet(1, 10, 10_000, 0, 0, 0, null, 10.0, 4);
    private static final Airspace WALL = new Airspace(
            List.of(new NoFlyZone(
                    "wall",
                    List.of(List.of(at(300, -400), at(400, -400), at(400, 400), at(300, 400), at(300, -400))),
                    1)),
            Wind.CALM);

    @TempDir
    private Path folder;

    private Run model(Scenario scenario) throws IOException {
        return roost("model", Files.write(folder.resolve("s.json"), Json.bytes(ScenarioWriter.toJson(scenario))));
    }

    private double optimumS(Scenario scenario) throws IOException {
        Run run = model(scenario);
        assertThat(run.status()).as(run.err()).isZero();
        return LpFile.minimum(run.out());
    }

    private static double bruteForceS(Scenario scenario) {
        return BruteForce.finishS(
                Outset.of(scenario, StraightRoads.of(scenario)).problem().data());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 5, 7, 9})
    void theOptimumIsTheBruteForcesAndNoPlannerBeatsIt(int number) throws IOException {
        Scenario scenario = SmallScenarios.numbered(number);

        double optimumS = optimumS(scenario);

        assertThat(optimumS).isCloseTo(bruteForceS(scenario), within(SAME_S));
        for (Strategy strategy : List.of(Strategy.ROOST, Strategy.GAMPDA, Strategy.SCAN, Strategy.GP)) {
            assertThat(fly(strategy, scenario).totalS()).isGreaterThan(optimumS - SAME_S);
        }
    }

    @Test
    void noPlannerBeatsTheBruteForceOnManyMore() {
        for (int number = 10; number < 70; number++) {
            Scenario scenario = SmallScenarios.numbered(number);
            double leastS = bruteForceS(scenario) - SAME_S;

            assertThat(fly(Strategy.ROOST, scenario).totalS()).isGreaterThan(leastS);
            assertThat(fly(Strategy.GAMPDA, scenario).totalS()).isGreaterThan(leastS);
        }
    }

    @Test
    void theBatteryForcesASecondSortieAndASwap() throws IOException {
        Fleet fleet = new Fleet(1, 10, 10_000, 0, 50, 20, null, 10.0);
        Scenario scenario = plane(fleet, List.of(at(1000, 0)), task("a", 1000, 3000), task("b", 1000, -3000));

        assertThat(optimumS(scenario)).isCloseTo(100 + 20 + 600 + 50 + 600 + 100, within(SAME_S));
    }

    @Test
    void theLimitOnWaypointsSplitsASortie() throws IOException {
        Scenario scenario =
                plane(FOUR_WAYPOINTS, List.of(BASE), task("a", 100, 0), task("b", 200, 0), task("c", 300, 0));

        assertThat(optimumS(scenario)).isCloseTo(20 + 60, within(SAME_S));
        assertThat(bruteForceS(scenario)).isCloseTo(20 + 60, within(SAME_S));
    }

    @Test
    void aDetourRoundAZoneCounts() throws IOException {
        Scenario scenario = plane(fleet(1), List.of(BASE), task("a", 700, 0)).withAirspace(WALL);

        // 500 m to the corner, 100 m along the wall and 500 m on, each way, and a little clearance.
        assertThat(optimumS(scenario)).isBetween(220.0, 225.0);
    }

    @Test
    void tasksAtOneSpotCannotCircleAmongThemselves() throws IOException {
        Scenario scenario = plane(fleet(1), List.of(BASE), task("a", 100, 0), task("b", -3000, 0), task("c", -3000, 0));

        assertThat(optimumS(scenario)).isCloseTo(620, within(SAME_S));
    }

    @Test
    void distantStopsCannotCircleWithoutTheBase() throws IOException {
        List<Position> stops = List.of(at(100, 0), at(50_000, 0), at(61_000, 0));
        Scenario scenario = plane(fleet(1), stops, task("a", 100, 0), task("b", 50_000, 0), task("c", 61_000, 0));

        assertThat(optimumS(scenario)).isCloseTo(12_200, within(SAME_S));
    }

    @Test
    void lateAndUnreachableTasksAreLeftOut() throws IOException {
        Scenario scenario = plane(
                fleet(1),
                List.of(BASE),
                task("far", 9000, 0),
                task("late", 10, 0).withArrivesS(5));

        assertThat(model(scenario).err()).startsWith("task \"far\" is left out: 9.0 km");
        assertThat(optimumS(scenario)).isZero();
    }

    @Test
    void idsStayInComments() throws IOException {
        Scenario scenario = plane(fleet(1), List.of(BASE), task("End: x <= 1 é", 500, 0));

        assertThat(model(scenario).out()).contains("\\ c1 is task End: x <= 1 ?\n");
        assertThat(optimumS(scenario)).isCloseTo(100, within(SAME_S));
    }

    @Test
    void whatCannotBeModelledIsRefused() throws IOException {
        Scenario scenario = plane(fleet(1), List.of(BASE, at(10, 0)), task("a", 500, 0));
        Task[] many = IntStream.range(0, 500).mapToObj(i -> task("t" + i, i, 0)).toArray(Task[]::new);

        assertRefused(scenario.withFleet(new Fleet(1, 10, 10_000, 0, 60, 0, null, 10.0)), "fleet.swapS");
        assertRefused(scenario.withAirspace(WALL).withFleet(FOUR_WAYPOINTS), "fleet.maxWaypoints");
        assertRefused(plane(fleet(1), List.of(BASE), many), "500 tasks");
    }

    private void assertRefused(Scenario scenario, String cause) throws IOException {
        Run run = model(scenario);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("s.json", cause);
        assertThat(run.out()).isEmpty();
    }
}
