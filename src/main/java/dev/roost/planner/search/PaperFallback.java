package dev.roost.planner.search;

import dev.roost.planner.Budget;
import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Problem;
import dev.roost.planner.paper.Gampda;
import dev.roost.planner.search.annealing.Subproblem;
import java.util.List;

/**
 * Makes sure that a fresh plan is no worse than the paper's. The paper can be lucky on a small problem, or against a
 * search that was given almost no moves. On any other it is far behind, and too slow to be worth asking.
 */
final class PaperFallback {
    private static final int FEW_TASKS = 200;
    private static final int FEW_MOVES_A_TASK = 30;

    private PaperFallback() {}

    static List<Halt> orBetter(List<Halt> found, Problem problem, Subproblem subproblem, Effort effort) {
        int tasks = problem.data().taskCount();
        boolean wasStarved =
                effort.budget() instanceof Budget.Iterations moves && moves.count() < (long) FEW_MOVES_A_TASK * tasks;
        if (!problem.isFresh() || (tasks > FEW_TASKS && !wasStarved)) {
            return found;
        }
        List<Halt> paper = new Gampda()
                .plan(problem, new Effort(effort.seed(), Budget.iterations(0)))
                .halts();
        return subproblem.finishS(paper) < subproblem.finishS(found) ? paper : found;
    }
}
