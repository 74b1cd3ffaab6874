package dev.roost.planner.paper;

import dev.roost.planner.ProblemData;
import java.util.List;

/** The paper's route r: tasks in flying order from a stop and back. Its length is a time, so dwell and wind count. */
record FlightRoute(int stop, List<Integer> tasks, double seconds) {
    static FlightRoute of(ProblemData data, int stop, List<Integer> tasks) {
        return new FlightRoute(
                stop,
                List.copyOf(tasks),
                data.airborneS(data.pointOf(stop), tasks, stop)
                        + data.flightModel().overheadS(data.flightModel().highestDrone()));
    }

    /** Equation 17. */
    double secondsPerTask() {
        return seconds / tasks.size();
    }

    /** Equation 11, and any other limit on a sortie. */
    boolean fitsBattery(ProblemData data) {
        return seconds <= data.fleet().enduranceS() && data.canFly(data.launchedAt(stop), tasks, stop);
    }

    FlightRoute with(ProblemData data, List<Integer> newTasks) {
        return of(data, stop, newTasks);
    }
}
