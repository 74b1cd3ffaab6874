package dev.roost.planner.search.solution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.execution.Problems;
import dev.roost.model.Scenario;
import dev.roost.planner.Budget;
import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Problem;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Stopwatch;
import dev.roost.planner.search.JointSearch;
import dev.roost.testing.RandomScenarios;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the search's own quick sum to the schedule. */
class SolutionTest {
    /**
     * The sum errs where a battery swap outlasts a drive and its set-up, by making every drone wait for it. With spacing,
     * it has idle drones wait their turn, and later launches never.
     */
    @Property(tries = 150, seed = "11")
    void withTheWholeWaitChargedItsCostIsTheFinish(@ForAll long seed) {
        Scenario level = RandomScenarios.still(seed);
        Scenario real = RandomScenarios.inRealFlight(level, seed);
        Problem problem = Problems.atBase(seed % 2 == 0 ? level : real);
        ProblemData data = problem.data();
        List<Halt> halts = new JointSearch()
                .plan(problem, new Effort(seed, Budget.iterations(300)))
                .halts();
        Solution solution = new Solution(new SearchGraph(data));
        solution.load(problem.start(), halts, index -> Scope.FREE, Penalties.flyable(1));

        Stopwatch watch = new Stopwatch(data, problem.start());
        double mostErrorS = 0;
        double mostWaitS = 0;
        for (Halt halt : halts) {
            double leftS = watch.departS();
            watch.run(halt);
            mostErrorS += (data.fleet().drones() - 1) * data.fleet().spacingS();
            mostWaitS += halt.flights().size() * data.fleet().spacingS();
            mostErrorS += Math.max(0, data.fleet().swapS() - data.fleet().setUpS() - (watch.arriveS() - leftS));
        }

        assertThat(solution.cost()).isBetween(watch.homeS() - mostWaitS - 0.1, watch.homeS() + mostErrorS + 0.1);
    }
}
