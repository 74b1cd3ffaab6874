package dev.roost.cli.bench;

import dev.roost.execution.PlanSettings;
import dev.roost.execution.Planning;
import dev.roost.execution.Snapshot;
import dev.roost.execution.Steering;
import dev.roost.model.Scenario;
import dev.roost.planner.Steadiness;
import dev.roost.roads.Roads;
import dev.roost.roads.StraightRoads;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** Times the wait for a planner's first checked plan. */
final class FirstAnswer {
    private static final long NOT_YET = -1;

    private FirstAnswer() {}

    static double waitMs(Scenario scenario, Snapshot now, PlanSettings settings) {
        return waitMs(scenario, StraightRoads.of(scenario), now, settings);
    }

    static double waitMs(Scenario scenario, Roads roads, Snapshot now, PlanSettings settings) {
        AtomicLong waitNanos = new AtomicLong(NOT_YET);
        long startNanos = System.nanoTime();
        Runnable stopClock = () -> waitNanos.compareAndSet(NOT_YET, System.nanoTime() - startNanos);
        Steering untilTheFirst = new Steering(
                Steadiness.DEFAULT_THRESHOLD_S, Set.of(), () -> waitNanos.get() != NOT_YET, outcome -> stopClock.run());
        Planning.replan(scenario, roads, now, settings, untilTheFirst);
        stopClock.run();
        return waitNanos.get() / 1e6;
    }
}
