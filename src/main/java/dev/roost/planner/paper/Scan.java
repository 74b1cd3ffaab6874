package dev.roost.planner.paper;

import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Planner;
import dev.roost.planner.Problem;

/** The SCAN baseline of section 5: never changes a plan, and plans what has come meanwhile once it is flown. */
public final class Scan implements Planner {
    @Override
    public Itinerary plan(Problem problem, Effort effort) {
        if (!problem.standing().tasks().isEmpty()) {
            return problem.standing();
        }
        return GlobalPlan.plan(problem, stops -> AntColony.tour(problem.data(), stops, effort), effort);
    }
}
