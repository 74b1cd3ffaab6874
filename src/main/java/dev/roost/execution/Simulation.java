package dev.roost.execution;

import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.roads.Roads;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;

/** Flies a scenario from event to event, showing the planner only what has happened. */
public final class Simulation {
    private static final double MOMENT_S = 0.001;

    private Simulation() {}

    /** The mission as flown. */
    public static Plan run(Scenario scenario, Roads roads, PlanSettings settings) {
        return run(scenario, roads, settings, timeS -> {});
    }

    /** The same, telling the mission time of each replan before it is made. */
    public static Plan run(Scenario original, Roads roads, PlanSettings settings, DoubleConsumer replanning) {
        Scenario scenario = settings.strategy().recast(original);
        NavigableSet<Double> changesS = changeTimes(scenario);
        Plan plan = Planning.plan(scenario.knownAt(0), roads, settings);
        for (double nowS = nextEventS(0, changesS, plan);
                Double.isFinite(nowS);
                nowS = nextEventS(nowS, changesS, plan)) {
            replanning.accept(nowS);
            Scenario known = scenario.knownAt(nowS);
            plan = Planning.replan(known, roads, Snapshot.of(known, plan, nowS), settings, Steering.UNATTENDED)
                    .plan();
        }
        return plan;
    }

    private static NavigableSet<Double> changeTimes(Scenario scenario) {
        NavigableSet<Double> timesS = new TreeSet<>();
        for (Task task : scenario.tasks()) {
            timesS.add(task.arrivesS());
            if (task.cancelledS() != null) {
                timesS.add(Math.max(task.arrivesS(), task.cancelledS()));
            }
        }
        timesS.add(Double.POSITIVE_INFINITY);
        return timesS;
    }

    private static double nextEventS(double nowS, NavigableSet<Double> changesS, Plan plan) {
        return Math.min(changesS.tailSet(nowS, false).first(), nextLookAtDeferredS(plan, nowS));
    }

    /** Deferred tasks get another look whenever the truck leaves a stop. Infinite if there are none. */
    public static double nextLookAtDeferredS(Plan plan, double nowS) {
        if (plan.unserved().stream().noneMatch(task -> task.reason().equals(Unserved.DEFERRED))) {
            return Double.POSITIVE_INFINITY;
        }
        return plan.stops().stream()
                .mapToDouble(Stop::departS)
                .filter(departS -> departS > nowS)
                .findFirst()
                .orElse(nowS + MOMENT_S);
    }
}
