package dev.roost.planner.paper;

import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Algorithm 7: keeps the remaining stops and their order, and plans their flights again. */
final class LocalPlan {
    private LocalPlan() {}

    static Itinerary plan(Problem problem, Map<Integer, List<Integer>> unvisited, Effort effort) {
        List<Integer> stops = new ArrayList<>(unvisited.keySet());
        List<Halt> halts = new ArrayList<>();
        if (problem.start().isParked()) {
            List<Integer> tasks = new ArrayList<>(unvisited.getOrDefault(stops.remove(0), List.of()));
            List<Flight> rerouted = AirborneRerouting.reroute(problem.data(), problem.start(), tasks);
            halts.add(CurrentStop.plan(problem, rerouted, tasks, effort));
        }
        halts.addAll(InitialPlan.halts(problem.data(), stops, unvisited, effort));
        return new Itinerary(halts);
    }
}
