package dev.roost.planner.paper;

import static dev.roost.testing.Flights.fly;
import static dev.roost.testing.Flights.parking;
import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.execution.Problems;
import dev.roost.execution.Strategy;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.planner.Budget;
import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Problem;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section 4.2. A drone reaches 5 km, and tasks and candidates are numbered from 0 as they are listed. */
class DynamicPlanTest {
    private static final List<Position> STOPS = List.of(at(10_000, 0), at(18_000, 0), at(0, 20_000));
    private static final Task AT_FIRST = task("a", 10_000, 100);
    private static final Task AT_SECOND = task("b", 18_000, 100);

    /** The truck is on its way to the second stop, and will then go back to the first. */
    private static Problem underWay(Task... arrived) {
        Task[] all = Stream.concat(Stream.of(AT_FIRST, AT_SECOND), Stream.of(arrived))
                .toArray(Task[]::new);
        Problem fresh = Problems.atBase(plane(fleet(1), STOPS, all));
        Itinerary standing = new Itinerary(List.of(
                new Halt(1, List.of(new Flight(0, List.of(1)))), new Halt(0, List.of(new Flight(0, List.of(0))))));
        return new Problem(fresh.data(), fresh.start(), standing, fresh.steadiness(), 0);
    }

    private static Itinerary gampda(Problem problem) {
        return new Gampda().plan(problem, new Effort(1, Budget.iterations(0)));
    }

    @Test
    void aNewTaskJoinsTheNearestRemainingStopThatCoversItOrElseIsUnplanned() {
        TaskDivision division = TaskDivision.of(
                underWay(task("covered by both", 13_500, 0), task("on the edge", 23_000, 0), task("far", 0, 21_000)));

        assertThat(division.unvisited()).isEqualTo(Map.of(0, List.of(0, 2), 1, List.of(1, 3)));
        assertThat(division.unplanned()).containsExactly(4);
    }

    @Test
    void fewerUnplannedThanUnvisitedChangeNothing() {
        Problem problem = underWay(task("far", 0, 21_000));

        assertThat(gampda(problem)).isEqualTo(problem.standing());
    }

    @Test
    void algorithm7KeepsTheStopsAndTheirOrderAndLeavesTheUnplanned() {
        Itinerary local = gampda(underWay(task("near", 10_000, 200), task("far", 0, 21_000), task("too", 0, 22_000)));

        assertThat(local.halts()).extracting(Halt::candidate).containsExactly(1, 0);
        assertThat(local.halts().get(0).tasks()).containsExactly(1);
        assertThat(local.halts().get(1).tasks()).containsExactlyInAnyOrder(0, 2);
    }

    @Test
    void algorithm9RunsOnceTheUnplannedAreAsManyAndDrivesToTheNearestStopFirst() {
        Itinerary global = gampda(underWay(task("far", 0, 21_000), task("too", 0, 22_000)));

        assertThat(global.halts()).extracting(Halt::candidate).containsExactly(0, 1, 2);
        assertThat(global.tasks()).containsExactlyInAnyOrder(0, 1, 2, 3);
    }

    @Test
    void algorithm8PairsTheClosestDroneAndTaskAndMovesTheDroneOn() {
        List<Integer> tasks = new ArrayList<>(List.of(0, 1, 2));

        assertThat(rerouted(tasks, 900, 900)).containsExactly(new Flight(0, List.of(1, 0)), new Flight(1, List.of(2)));
        assertThat(tasks).isEmpty();
    }

    @Test
    void algorithm8SendsHomeADroneThatCannotAffordItsClosestTask() {
        List<Integer> tasks = new ArrayList<>(List.of(0, 1, 2));

        // The first drone needs 140 s for its closest task and the way home; the second has 160 s to spare after its
        // own.
        assertThat(rerouted(tasks, 139, 360)).containsExactly(new Flight(0, List.of()), new Flight(1, List.of(2)));
        assertThat(tasks).containsExactly(0, 1);
    }

    /** The drones are 1 km east and west of the truck; the second and third candidates mark where. */
    private static List<Flight> rerouted(List<Integer> tasks, double eastBatteryS, double westBatteryS) {
        ProblemData data = Problems.atBase(plane(
                        fleet(3),
                        List.of(BASE, at(1000, 0), at(-1000, 0)),
                        task("further east", 2000, 0),
                        task("east", 1200, 0),
                        task("west", -1500, 0)))
                .data();
        Start start = new Start(
                0,
                List.of(
                        new Start.Drone(0, data.pointOf(1), eastBatteryS, 2),
                        new Start.Drone(0, data.pointOf(2), westBatteryS, 2),
                        Start.Drone.onTruck(0)));
        return AirborneRerouting.reroute(data, start, tasks);
    }

    @Test
    void aDroneOnTheTruckTakesWhatTheAirborneCannotAtOnce() {
        Plan plan = fly(
                Strategy.GAMPDA,
                plane(
                        fleet(2),
                        List.of(BASE),
                        task("a", 4500, 0),
                        task("b", -4000, 0).withArrivesS(400)));

        assertThat(plan.sorties()).extracting(Sortie::launchS).containsExactly(0.0, 400.0);
        assertThat(plan.totalS()).isCloseTo(1200, within(1e-6));
    }

    @Test
    void aGlobalPlanLetsAirborneDronesFinishTheirRoutes() {
        Plan plan = fly(
                Strategy.GAMPDA,
                plane(
                        fleet(1),
                        List.of(BASE, at(20_000, 0)),
                        task("a", 4000, 0),
                        task("b", 20_000, 0).withArrivesS(100)));

        assertThat(plan.sorties().get(0).waypoints()).extracting(Waypoint::at).containsExactly(BASE, at(4000, 0), BASE);
        assertThat(parking(plan)).containsExactly("p1", "p2");
    }

    /** Two tasks wait east and two west, and the stop in the north is nearer to each than they are to each other. */
    @ParameterizedTest
    @CsvSource({"2, 1", "1, 2"})
    void theUnplannedAreCountedAgainAtEachDeparture(int unplanned, int stopsBeforeTheirs) {
        List<Task> tasks = new ArrayList<>(List.of(
                task("e1", 10_000, 100), task("e2", 10_000, 200), task("w1", -10_000, 100), task("w2", -10_000, 200)));
        for (int i = 0; i < unplanned; i++) {
            tasks.add(task("n" + i, i, 10_000).withArrivesS(1));
        }
        List<Position> stops = List.of(at(10_000, 0), at(-10_000, 0), at(0, 10_000));

        Plan plan = fly(Strategy.GAMPDA, plane(fleet(1), stops, tasks.toArray(Task[]::new)));

        assertThat(parking(plan)).hasSize(3).element(stopsBeforeTheirs).isEqualTo("p3");
        assertThat(plan.drives()).allMatch(drive -> drive.path().size() == 2, "drives straight");
    }
}
