package dev.roost.planner.paper.programme;

import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One of the paper's x for drones: at this stop, this drone flies from one task, or the truck, to another. */
record Leg(int stop, int drone, int from, int to) {
    static final int TRUCK = -1;

    /** The legs at a stop that fit in some sortie. Leaving out the rest is Equation 14, and the radius. */
    static List<Leg> at(ProblemData data, int stop) {
        int[] tasks = IntStream.range(0, data.taskCount())
                .filter(task -> data.reaches(stop, task))
                .toArray();
        List<Leg> legs = new ArrayList<>();
        // Drones are alike, so they may be numbered by their first tasks: drone k has none of the first k - 1.
        for (int drone = 0; drone < data.fleet().drones(); drone++) {
            for (int i = drone; i < tasks.length; i++) {
                legs.add(new Leg(stop, drone, TRUCK, tasks[i]));
                legs.add(new Leg(stop, drone, tasks[i], TRUCK));
                for (int j = drone; j < tasks.length; j++) {
                    Leg leg = new Leg(stop, drone, tasks[i], tasks[j]);
                    if (i != j && leg.leastBeforeS(data) <= leg.mostBeforeS(data)) {
                        legs.add(leg);
                    }
                }
            }
        }
        return legs;
    }

    /** The flight, and the dwell at its end. */
    double seconds(ProblemData data) {
        return data.flightModel().seconds(point(data, from), point(data, to)) + (to == TRUCK ? 0 : data.dwellS(to));
    }

    /** The least of the battery that is used when the leg begins. */
    double leastBeforeS(ProblemData data) {
        return new Leg(stop, drone, TRUCK, from).seconds(data);
    }

    /** The most of the battery that may be used when the leg begins. */
    double mostBeforeS(ProblemData data) {
        return data.fleet().enduranceS() - seconds(data) - new Leg(stop, drone, to, TRUCK).seconds(data);
    }

    String variable() {
        return "x_" + Names.stop(stop) + "_" + Names.drone(drone) + "_" + ends();
    }

    /** The same for every stop and drone. */
    String ends() {
        return name(from) + "_" + name(to);
    }

    private int point(ProblemData data, int end) {
        return end == TRUCK ? data.pointOf(stop) : end;
    }

    private static String name(int end) {
        return end == TRUCK ? "p" : Names.task(end);
    }
}
