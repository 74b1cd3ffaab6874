package dev.roost.planner;

import static dev.roost.testing.Scenarios.BASE;
import static dev.roost.testing.Scenarios.fleet;
import static dev.roost.testing.Scenarios.plane;
import static dev.roost.testing.Scenarios.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.execution.Problems;
import dev.roost.geo.FlightTimes;
import dev.roost.geo.Surface;
import dev.roost.model.Task;
import dev.roost.model.Wind;
import dev.roost.planner.search.JointSearch;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A program written for the first release, which knows the problem's data as its ground. */
@SuppressWarnings("deprecation")
class ReleasedNamesTest {
    @Test
    void aProblemMadeFromAGroundIsPlannedAndTimed() {
        Task task = task("a", 3000, 0);
        FlightTimes legs = new FlightTimes(Surface.PLANE, List.of(task.at(), BASE), 10, Wind.CALM);
        Ground ground = new Ground(fleet(1), List.of(task), 1, new int[][] {{0}}, 0, legs, (from, to) -> 0);
        Problem problem = new Problem(ground, Start.fresh(1), Itinerary.EMPTY, new Steadiness(0, Set.of()), 0);

        Stopwatch watch = new Stopwatch(problem.ground(), problem.start());
        new JointSearch()
                .plan(problem, new Effort(1, Budget.iterations(10)))
                .halts()
                .forEach(watch::run);

        assertThat(watch.homeS()).isEqualTo(600);
        assertThat(ground.flight()).isSameAs(legs);
        assertThat(Ground.canServe(fleet(1), ground.limits(), 1, 0, 401)).isFalse();
        assertThat(Problems.atBase(plane(fleet(1), List.of(BASE), task))
                        .ground()
                        .flight()
                        .seconds(0, 1))
                .isEqualTo(300);
    }
}
