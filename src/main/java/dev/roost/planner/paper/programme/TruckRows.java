package dev.roost.planner.paper.programme;

import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.List;

/** Equations 1, 2 and 10, and what they leave implicit: the truck makes one closed tour from the base. */
record TruckRows(ProblemData data, List<Integer> stops, LpText lp) {
    static final String FINISH = "t";

    void write() {
        List<Integer> places = new ArrayList<>(stops);
        places.add(data.basePlace());
        lp.heading("Equations 1, 2 and 10: the finish is the driving and the stays");
        Sum finish = Sum.of(FINISH);
        for (int from : places) {
            others(places, from).forEach(to -> finish.plus(-data.driveS(from, to), drives(from, to)));
        }
        for (int stop : stops) {
            finish.plus(-1, Names.stay(stop)).plus(-data.fleet().setUpS(), lp.binary(Names.stopsAt(stop)));
        }
        lp.equal("finish", finish, 0);
        if (!stops.isEmpty()) {
            lp.heading("Flow: the truck enters and leaves the base and each of its stops once");
            places.forEach(place -> passesOnce(place, others(places, place)));
            lp.heading("No subtours: g counts the stops still to come, and only the base supplies it");
            stops.forEach(stop -> isJoinedToBase(stop, others(places, stop)));
        }
    }

    private void passesOnce(int place, List<Integer> others) {
        Sum in = new Sum();
        Sum out = new Sum();
        for (int other : others) {
            in.plus(1, drives(other, place));
            out.plus(1, drives(place, other));
        }
        boolean isBase = place == data.basePlace();
        lp.equal("enter_" + name(place), isBase ? in : in.plus(-1, Names.stopsAt(place)), isBase ? 1 : 0);
        lp.equal("leave_" + name(place), isBase ? out : out.plus(-1, Names.stopsAt(place)), isBase ? 1 : 0);
    }

    private void isJoinedToBase(int stop, List<Integer> others) {
        Sum balance = new Sum().plus(-1, Names.stopsAt(stop));
        for (int other : others) {
            balance.plus(1, toCome(other, stop));
            if (other != data.basePlace()) {
                balance.plus(-1, toCome(stop, other));
            }
            lp.atMost(
                    "carry_" + arc(other, stop),
                    Sum.of(toCome(other, stop)).plus(-stops.size(), drives(other, stop)),
                    0);
        }
        lp.equal("count_" + name(stop), balance, 0);
    }

    private static List<Integer> others(List<Integer> places, int place) {
        return places.stream().filter(other -> other != place).toList();
    }

    private String drives(int from, int to) {
        return lp.binary("x_" + arc(from, to));
    }

    private String toCome(int from, int to) {
        return "g_" + arc(from, to);
    }

    private String arc(int from, int to) {
        return name(from) + "_" + name(to);
    }

    private String name(int place) {
        return place == data.basePlace() ? "n0" : Names.stop(place);
    }
}
