package dev.roost.execution;

import dev.roost.model.Scenario;
import dev.roost.planner.Problem;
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
}
