package dev.roost.planner.paper;

import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Planner;
import dev.roost.planner.Problem;

/** The paper's planner. */
public final class Gampda implements Planner {
    @Override
    public Itinerary plan(Problem problem, Effort effort) {
        return InitialPlan.plan(problem.ground(), effort);
    }
}
