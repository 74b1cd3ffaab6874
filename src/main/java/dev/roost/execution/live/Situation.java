package dev.roost.execution.live;

import dev.roost.execution.Airborne;
import dev.roost.execution.Outcome;
import dev.roost.execution.PlanSettings;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Steering;
import dev.roost.execution.Strategy;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.planner.Budget;
import dev.roost.roads.Roads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A moment from which to plan the rest of a mission.
 *
 * @param scenario holds only the tasks that are known
 * @param plan the published one, true up to {@code nowS}; null before the first
 * @param diversions whether a drone in the air can be told to fly otherwise
 */
public record Situation(
        Scenario scenario, @Nullable Plan plan, double nowS, Circumstances circumstances, boolean diversions) {
    /** Plans what is ahead, and keeps what is behind. */
    public Outcome replan(Roads roads, PlanSettings settings, Steering steering) {
        List<Integer> available = circumstances.available(scenario.fleet());
        return new Replanning(this, roads, available, Leftover.NO_DRONE).run(settings, steering);
    }

    /** Calls the drones back and drives home. */
    public Plan abort(Roads roads) {
        PlanSettings noSearch = new PlanSettings(Strategy.ROOST, 1, Budget.iterations(0));
        return new Replanning(this, roads, List.of(), Leftover.ABORTED)
                .run(noSearch, Steering.UNATTENDED)
                .plan();
    }

    /** Where a drone is: in the air, or on the truck. */
    public Position positionOf(int drone) {
        if (plan == null) {
            return scenario.base();
        }
        Snapshot now = Snapshot.of(scenario, plan, nowS);
        return now.airborne(drone).map(Airborne::at).orElseGet(now::truckAt);
    }
}
