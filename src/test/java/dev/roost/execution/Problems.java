package dev.roost.execution;

import dev.roost.geo.Surface;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Problem;
import dev.roost.roads.Roads;
import dev.roost.roads.StraightRoads;

/** Frames scenarios for the planners' own tests. Tasks and candidates keep their order. */
public final class Problems {
    private Problems() {}

    public static Problem atBase(Scenario scenario) {
        return Framing.of(
                        scenario,
                        StraightRoads.of(scenario),
                        Snapshot.atBase(scenario, scenario.base()),
                        Steering.UNATTENDED)
                .problem();
    }

    /** The plan that an answer to {@link #atBase} makes. */
    public static Plan timed(Scenario scenario, Itinerary itinerary) {
        Roads roads = StraightRoads.of(scenario);
        Snapshot atBase = Snapshot.atBase(scenario, scenario.base());
        return new PlanBuilder(Outset.of(scenario, roads), atBase, roads, Surface.of(scenario.crs()))
                .plan("test", itinerary);
    }
}
