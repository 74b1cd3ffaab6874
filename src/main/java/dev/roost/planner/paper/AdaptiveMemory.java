package dev.roost.planner.paper;

import dev.roost.planner.Dice;
import dev.roost.planner.Effort;
import dev.roost.planner.ProblemData;
import java.util.List;

/** The adaptive memory procedure of Figure 3, which finds one stop's routes with Algorithms 3 to 5. */
final class AdaptiveMemory {
    private static final int ROUNDS = 30;

    private AdaptiveMemory() {}

    static List<FlightRoute> routes(ProblemData data, int stop, List<Integer> tasks, Effort effort) {
        Dice dice = Dice.stream(effort.seed(), stop);
        MemoryPool pool = MemoryPool.fill(data, stop, tasks, dice, effort);
        SwapAndMove localSearch = new SwapAndMove(data);
        List<FlightRoute> best = SolutionConstruction.construct(data, pool.routes());
        for (int round = 0; round < ROUNDS && !effort.isOver(); round++) {
            List<FlightRoute> solution = localSearch.improve(SolutionConstruction.construct(data, pool.routes()), dice);
            pool.remember(solution);
            best = seconds(solution) < seconds(best) ? solution : best;
        }
        return best;
    }

    private static double seconds(List<FlightRoute> solution) {
        double seconds = 0;
        for (FlightRoute route : solution) {
            seconds += route.seconds();
        }
        return seconds;
    }
}
