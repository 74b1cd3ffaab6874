package dev.roost.planner.paper;

import dev.roost.planner.Ground;
import java.util.List;

/** The paper's route r: tasks in flying order from a stop and back. Its length is a time, so dwell and wind count. */
record FlightRoute(int stop, List<Integer> tasks, double seconds) {
    static FlightRoute of(Ground ground, int stop, List<Integer> tasks) {
        return new FlightRoute(stop, List.copyOf(tasks), ground.airborneS(ground.pointOf(stop), tasks, stop));
    }

    /** Equation 17. */
    double secondsPerTask() {
        return seconds / tasks.size();
    }

    /** Equation 11, and any other limit on a sortie. */
    boolean fitsBattery(Ground ground) {
        return seconds <= ground.fleet().enduranceS() && ground.canFly(ground.launchedAt(stop), tasks, stop);
    }

    FlightRoute with(Ground ground, List<Integer> newTasks) {
        return of(ground, stop, newTasks);
    }
}
