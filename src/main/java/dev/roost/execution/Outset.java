package dev.roost.execution;

import dev.roost.model.Scenario;
import dev.roost.roads.Roads;

/** The problem that {@link Planning#plan} gives a planner, for those who solve it by other means. */
public final class Outset {
    private Outset() {}

    public static Framing of(Scenario scenario, Roads roads) {
        Scenario known = scenario.withTasks(
                scenario.tasks().stream().filter(task -> task.isKnownAt(0)).toList());
        return Framing.of(known, roads, Snapshot.atBase(known, roads.snapBase(known.base())), Steering.UNATTENDED);
    }
}
