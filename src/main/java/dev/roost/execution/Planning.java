package dev.roost.execution;

import dev.roost.check.PlanChecker;
import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.roads.Roads;
import java.util.List;

/** From scenario to checked plan. A plan that fails the checker never leaves here. */
public final class Planning {
    private Planning() {}

    /**
     * Plans the tasks known at time 0. One that the scenario cancels, at any time, is left out.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Plan plan(Scenario scenario, Roads roads, PlanSettings settings) {
        requirePlannable(scenario);
        Effort effort = new Effort(settings.seed(), settings.budget());
        Scenario known = scenario.withTasks(
                scenario.tasks().stream().filter(task -> task.isKnownAt(0)).toList());
        Snapshot now = Snapshot.atBase(known, roads.snapBase(known.base()));
        Framing framing = Framing.of(known, roads, now);
        Itinerary itinerary = settings.strategy().planner().plan(framing.problem(), effort);
        Timetable timetable = new Timetable(framing, now, roads, Surface.of(known.crs()));
        return checked(known, timetable.plan(settings.strategy().label(), itinerary));
    }

    /** Refuses, without planning, a scenario that no strategy can honour. */
    public static void requirePlannable(Scenario scenario) {
        if (!scenario.airspace().noFly().isEmpty()) {
            throw new BadInputException("no strategy plans round no-fly zones yet; remove noFly to plan without them");
        }
    }

    private static Plan checked(Scenario scenario, Plan plan) {
        List<String> violations = PlanChecker.violations(scenario, plan, PlanChecker.Scope.FLOWN);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("The " + plan.strategy() + " plan breaks " + violations.size()
                    + " rules, a fault in Roost. The first is " + violations.get(0));
        }
        return plan;
    }
}
