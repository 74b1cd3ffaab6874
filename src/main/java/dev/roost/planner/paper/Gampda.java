package dev.roost.planner.paper;

import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Planner;
import dev.roost.planner.Problem;

/** The paper's planner, as in its Figure 2. It defers the unplanned tasks, and is asked again at each departure. */
public final class Gampda implements Planner {
    @Override
    public Itinerary plan(Problem problem, Effort effort) {
        if (problem.isFresh()) {
            return InitialPlan.plan(problem.data(), effort);
        }
        TaskDivision division = TaskDivision.of(problem);
        if (division.callsForGlobalPlan()) {
            return GlobalPlan.plan(problem, effort);
        }
        boolean hasNewUnvisited =
                division.unvisitedCount() > problem.standing().tasks().size();
        return hasNewUnvisited ? LocalPlan.plan(problem, division.unvisited(), effort) : problem.standing();
    }
}
