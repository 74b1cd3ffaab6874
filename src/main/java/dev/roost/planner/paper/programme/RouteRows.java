package dev.roost.planner.paper.programme;

import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Equation 11, and no subtours among tasks. A task is on one route only, so these rows span all stops and drones. */
record RouteRows(ProblemData data, List<Leg> legs, LpText lp) {

    void write() {
        Map<String, List<Leg>> byEnds = new LinkedHashMap<>();
        legs.stream()
                .filter(leg -> leg.from() != Leg.TRUCK)
                .forEach(leg -> byEnds.computeIfAbsent(leg.ends(), ends -> new ArrayList<>())
                        .add(leg));
        lp.heading("Equation 11: e is the battery used as a leg begins; it grows along a route and must last home");
        for (int task = 0; task < data.taskCount(); task++) {
            lp.equal("battery_" + Names.task(task), batteryBalance(task, byEnds), 0);
        }
        byEnds.forEach((ends, alike) -> {
            Sum most = Sum.of(used(ends));
            Sum least = Sum.of(used(ends));
            for (Leg leg : alike) {
                most.plus(-leg.mostBeforeS(data), leg.variable());
                least.plus(-leg.leastBeforeS(data), leg.variable());
            }
            lp.atMost("most_" + ends, most, 0);
            lp.atLeast("least_" + ends, least, 0);
        });
        lp.heading("No subtours, even of tasks at one spot: the order o rises along a route");
        byEnds.values().stream().filter(alike -> alike.get(0).to() != Leg.TRUCK).forEach(this::rises);
        int mostTasks = data.fleet().mostWaypoints() - 2;
        if (mostTasks < data.taskCount()) {
            lp.heading("The limit on waypoints, of which launch and landing are two");
            for (int task = 0; task < data.taskCount(); task++) {
                lp.atMost("waypoints_" + Names.task(task), Sum.of(order(task)), mostTasks - 1);
            }
        }
    }

    private Sum batteryBalance(int task, Map<String, List<Leg>> byEnds) {
        Sum balance = new Sum();
        byEnds.forEach((ends, alike) -> {
            if (alike.get(0).from() == task || alike.get(0).to() == task) {
                balance.plus(alike.get(0).from() == task ? 1 : -1, used(ends));
            }
        });
        legs.stream().filter(leg -> leg.to() == task).forEach(leg -> balance.plus(-leg.seconds(data), leg.variable()));
        return balance;
    }

    /** Miller, Tucker and Zemlin's constraint. */
    private void rises(List<Leg> alike) {
        Leg first = alike.get(0);
        Sum rise = Sum.of(order(first.from())).plus(-1, order(first.to()));
        alike.forEach(leg -> rise.plus(data.taskCount(), leg.variable()));
        lp.atMost("order_" + first.ends(), rise, data.taskCount() - 1);
    }

    private static String order(int task) {
        return "o_" + Names.task(task);
    }

    private static String used(String ends) {
        return "e_" + ends;
    }
}
