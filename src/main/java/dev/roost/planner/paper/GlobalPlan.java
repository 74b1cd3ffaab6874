package dev.roost.planner.paper;

import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Problem;
import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Algorithm 9: new stops for all the open tasks. Drones in the air first finish the routes they are on. */
final class GlobalPlan {
    private GlobalPlan() {}

    static Itinerary plan(Problem problem, Effort effort) {
        return plan(problem, stops -> nearestFirst(problem.data(), stops), effort);
    }

    /** The same, with another way to order the stops. */
    static Itinerary plan(Problem problem, Function<Collection<Integer>, List<Integer>> tour, Effort effort) {
        ProblemData data = problem.data();
        List<Flight> underWay = problem.flightsUnderWay();
        int here = problem.start().parkedAt();
        List<Integer> open = data.tasksMissingFrom(new Itinerary(List.of(new Halt(here, underWay))));
        Map<Integer, List<Integer>> tasksByStop = StopSelection.select(data, open);
        List<Halt> halts = new ArrayList<>();
        if (problem.start().isParked()) {
            halts.add(CurrentStop.plan(problem, underWay, tasksByStop.getOrDefault(here, List.of()), effort));
            tasksByStop.remove(here);
        }
        halts.addAll(InitialPlan.halts(data, tour.apply(tasksByStop.keySet()), tasksByStop, effort));
        return new Itinerary(halts);
    }

    private static List<Integer> nearestFirst(ProblemData data, Collection<Integer> stops) {
        List<Integer> left = new ArrayList<>(stops);
        List<Integer> tour = new ArrayList<>();
        while (!left.isEmpty()) {
            int from = tour.isEmpty() ? data.startPlace() : tour.get(tour.size() - 1);
            Integer next = Collections.min(left, Comparator.comparingDouble(stop -> data.driveS(from, stop)));
            left.remove(next);
            tour.add(next);
        }
        return tour;
    }
}
