package dev.roost.planner.search.moves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.execution.Problems;
import dev.roost.model.Scenario;
import dev.roost.planner.Dice;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Problem;
import dev.roost.planner.Stopwatch;
import dev.roost.planner.search.solution.Penalties;
import dev.roost.planner.search.solution.Recount;
import dev.roost.planner.search.solution.Scope;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Solution;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Tries one move on a small itinerary with many seeds. Tasks and candidates are numbered as the scenario has them. */
final class MoveTrial {
    private static final int SEEDS = 300;

    private final Problem problem;
    private final Solution solution;
    private final List<Halt> loaded;

    MoveTrial(Scenario scenario, Halt... halts) {
        problem = Problems.atBase(scenario);
        solution = new Solution(new SearchGraph(problem.data()));
        solution.load(problem.start(), List.of(halts), index -> Scope.FREE, Penalties.NEARLY_TRUE);
        loaded = solution.halts();
    }

    static Halt halt(int candidate, Flight... flights) {
        return new Halt(candidate, List.of(flights));
    }

    static Flight flight(int drone, Integer... tasks) {
        return new Flight(drone, List.of(tasks));
    }

    /** Every itinerary that the move and its repair make. Each is recounted, and then rolled back. */
    Set<List<Halt>> results(Function<Solution, Move> kind, int task) {
        Move move = kind.apply(solution);
        Set<List<Halt>> results = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Dice dice = new Dice(seed);
            Ruin ruin = new Ruin();
            if (move.make(task, ruin, Double.MAX_VALUE, dice)
                    && new Repair(solution).mend(ruin, Double.MAX_VALUE, dice)) {
                assertThat(Recount.confirms(solution)).isTrue();
                results.add(solution.halts());
            }
            solution.trail.rollBack();
            assertThat(solution.halts()).isEqualTo(loaded);
        }
        return results;
    }

    List<Halt> best(Function<Solution, Move> kind, int task) {
        return Collections.min(results(kind, task), Comparator.comparingDouble(this::finishS));
    }

    double finishS(List<Halt> halts) {
        Stopwatch watch = new Stopwatch(problem.data(), problem.start());
        halts.forEach(watch::run);
        return watch.homeS();
    }
}
