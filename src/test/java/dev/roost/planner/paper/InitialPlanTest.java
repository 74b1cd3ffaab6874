package dev.roost.planner.paper;

import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.at;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.execution.Problems;
import dev.roost.model.Position;
import dev.roost.model.Task;
import dev.roost.planner.Budget;
import dev.roost.planner.Dice;
import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.ProblemData;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InitialPlanTest {
    private final Effort effort = new Effort(1, Budget.iterations(0));

    private static ProblemData data(List<Position> parking, Task... tasks) {
        return Problems.atBase(plane(fleet(2), parking, tasks)).data();
    }

    private static FlightRoute route(ProblemData data, Integer... tasks) {
        return FlightRoute.of(data, 0, List.of(tasks));
    }

    @Test
    void algorithm1PrefersTheLeastMeanDistanceThenAllotsToTheNearestStop() {
        // Means: 2.3, 3.0 and 2.75 km. The first wins and covers a and b; the third is then nearest to c, and to b too.
        ProblemData data = data(
                List.of(at(0, 0), at(4000, 0), at(8000, 0)),
                task("a", 0, 100),
                task("b", 4500, 0),
                task("c", 8000, 2000));

        assertThat(StopSelection.select(data, List.of(0, 1, 2))).isEqualTo(Map.of(0, List.of(0), 2, List.of(1, 2)));
    }

    @Test
    void algorithm2GoesRoundACircleInOrder() {
        List<Position> ring = IntStream.range(1, 16)
                .mapToObj(i -> at(9000 * Math.sin(i * Math.PI / 8), 9000 - 9000 * Math.cos(i * Math.PI / 8)))
                .toList();
        List<Integer> shuffled =
                IntStream.range(0, 15).map(i -> i * 7 % 15).boxed().toList();

        assertThat(AntColony.tour(data(ring), shuffled, effort))
                .isIn(
                        IntStream.range(0, 15).boxed().toList(),
                        IntStream.range(0, 15).map(i -> 14 - i).boxed().toList());
    }

    @Test
    void algorithm3CountsTheWayHome() {
        // Out to one and on to the other is 9.6 km, within the range; the way home is not.
        ProblemData data = data(List.of(BASE), task("a", 4000, 0), task("b", 0, 4000));

        assertThat(MemoryPool.fill(data, 0, List.of(0, 1), new Dice(1), effort).routes())
                .containsExactlyInAnyOrder(route(data, 0), route(data, 1));
    }

    @Test
    void algorithm4TakesTheCheapestRouteAndStrikesItsTasksFromTheRest() {
        ProblemData data = data(List.of(BASE), task("a", 1000, 0), task("b", 1100, 0), task("c", 0, 3000));

        assertThat(SolutionConstruction.construct(data, List.of(route(data, 1, 2), route(data, 0, 1))))
                .containsExactly(route(data, 0, 1), route(data, 2));
    }

    @Test
    void algorithm5MovesATaskToTheRouteThatPassesIt() {
        ProblemData data = data(List.of(BASE), task("a", 3000, 0), task("b", 0, 4000), task("c", 100, 3000));

        assertThat(new SwapAndMove(data).improve(List.of(route(data, 0, 2), route(data, 1)), new Dice(1)))
                .map(FlightRoute::tasks)
                .satisfiesExactly(
                        first -> assertThat(first).containsExactly(0),
                        second -> assertThat(second).containsExactlyInAnyOrder(1, 2));
    }

    @Test
    void theMemoryNeverForgetsATasksLastRoute() {
        Task[] tasks = IntStream.range(0, 9)
                .mapToObj(i -> task("t" + i, i == 0 ? 0 : 100 * i, i == 0 ? 4990 : -500))
                .toArray(Task[]::new);
        ProblemData data = data(List.of(BASE), tasks);
        MemoryPool pool = MemoryPool.fill(data, 0, InitialPlan.allTasks(data), new Dice(1), effort);
        List<FlightRoute> pairs = IntStream.range(0, 64)
                .filter(i -> i / 8 != i % 8)
                .mapToObj(i -> route(data, 1 + i / 8, 1 + i % 8))
                .toList();

        pool.remember(pairs);

        assertThat(pool.routes()).hasSizeLessThan(pairs.size()).contains(route(data, 0));
    }

    @Test
    void algorithm6GivesTheLongestRouteToTheDroneFreeFirst() {
        List<FlightRoute> routes = List.of(
                new FlightRoute(0, List.of(0), 300),
                new FlightRoute(0, List.of(1), 900),
                new FlightRoute(0, List.of(2), 500));

        assertThat(LongestFirst.allocate(routes, new double[2], 0))
                .containsExactly(new Flight(0, List.of(1)), new Flight(1, List.of(2)), new Flight(1, List.of(0)));
    }
}
