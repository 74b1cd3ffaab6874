package dev.roost.planner.paper.programme;

import dev.roost.planner.ProblemData;
import java.util.List;
import java.util.stream.IntStream;

/** Equations 3 to 9 and 13 at one stop: who flies which task, on routes that close, and how long that takes. */
record StopRows(ProblemData data, int stop, List<Leg> legs, LpText lp) {

    static String assigned(int stop, int task) {
        return "y_" + Names.stop(stop) + "_" + Names.task(task);
    }

    void write() {
        String name = Names.stop(stop);
        int[] tasks = IntStream.range(0, data.taskCount())
                .filter(task -> data.reaches(stop, task))
                .toArray();
        int drones = Math.min(data.fleet().drones(), tasks.length);
        lp.heading("Equations 3 and 13 at " + name + ": a task assigned there has one drone, and the truck stops");
        for (int i = 0; i < tasks.length; i++) {
            String suffix = name + "_" + Names.task(tasks[i]);
            String assigned = lp.binary(assigned(stop, tasks[i]));
            Sum oneDrone = Sum.of(assigned);
            for (int drone = 0; drone < Math.min(drones, i + 1); drone++) {
                oneDrone.plus(-1, flies(drone, tasks[i]));
            }
            lp.equal("drone_" + suffix, oneDrone, 0);
            lp.atMost("stop_" + suffix, Sum.of(assigned).plus(-1, Names.stopsAt(stop)), 0);
            // Implied by the rest, but it spares the solver much branching.
            double roundTripS = data.airborneS(data.pointOf(stop), List.of(tasks[i]), stop);
            lp.atLeast("trip_" + suffix, Sum.of(Names.stay(stop)).plus(-roundTripS, assigned), 0);
        }
        for (int drone = 0; drone < drones; drone++) {
            writeDrone(drone, tasks);
        }
    }

    private void writeDrone(int drone, int[] tasks) {
        String name = Names.stop(stop) + "_" + Names.drone(drone);
        List<Leg> own = legs.stream().filter(leg -> leg.drone() == drone).toList();
        lp.heading("Flow of " + name + ": it enters and leaves each of its tasks once");
        for (int i = drone; i < tasks.length; i++) {
            int task = tasks[i];
            String suffix = name + "_" + Names.task(task);
            Sum in = Sum.of(flies(drone, task));
            Sum out = Sum.of(flies(drone, task));
            own.stream().filter(leg -> leg.to() == task).forEach(leg -> in.plus(-1, lp.binary(leg.variable())));
            own.stream().filter(leg -> leg.from() == task).forEach(leg -> out.plus(-1, lp.binary(leg.variable())));
            lp.equal("enter_" + suffix, in, 0);
            lp.equal("leave_" + suffix, out, 0);
            if (drone > 0) {
                Sum afterTheDroneBefore = Sum.of(flies(drone, task));
                IntStream.range(drone - 1, i).forEach(j -> afterTheDroneBefore.plus(-1, flies(drone - 1, tasks[j])));
                lp.atMost("alike_" + suffix, afterTheDroneBefore, 0);
            }
        }
        lp.heading("Equations 5 to 9: the stay lasts for all its routes, with a swap before each but the first");
        double swapS = data.fleet().swapS();
        Sum stay = Sum.of(Names.stay(stop)).plus(swapS, Names.stopsAt(stop));
        own.forEach(leg -> stay.plus(-leg.seconds(data) - (leg.from() == Leg.TRUCK ? swapS : 0), leg.variable()));
        lp.atLeast("stay_" + name, stay, 0);
    }

    private String flies(int drone, int task) {
        return lp.binary("z_" + Names.stop(stop) + "_" + Names.drone(drone) + "_" + Names.task(task));
    }
}
