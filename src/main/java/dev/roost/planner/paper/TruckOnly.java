package dev.roost.planner.paper;

import dev.roost.planner.Dice;
import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Planner;
import dev.roost.planner.Problem;
import dev.roost.planner.ProblemData;
import dev.roost.planner.tour.Distances;
import dev.roost.planner.tour.LinKernighan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The LKH baseline of section 5: the truck calls at every task, on a Lin–Kernighan tour that is made again whenever
 * tasks arrive. Each visit is a hop from the nearest candidate, which has no length where the truck can reach the task.
 */
public final class TruckOnly implements Planner {
    /** A short tour gets this many; a long one gets one a stop, and the spare ones. */
    private static final int KICKS_A_STOP = 10;

    private static final int SPARE_KICKS = 500;

    @Override
    public Itinerary plan(Problem problem, Effort effort) {
        ProblemData data = problem.data();
        Map<Integer, List<Flight>> hops = new LinkedHashMap<>();
        problem.standing()
                .halts()
                .forEach(halt -> hopsAt(hops, halt.candidate()).addAll(halt.flights()));
        List<Integer> order = new ArrayList<>(hops.keySet());
        for (int task : data.tasksMissingFrom(problem.standing())) {
            List<Integer> reaching =
                    Arrays.stream(data.candidatesReaching(task)).boxed().toList();
            hopsAt(hops, StopSelection.nearest(data, reaching, task).orElseThrow())
                    .add(new Flight(0, List.of(task)));
        }
        List<Integer> newStops = hops.keySet().stream().skip(order.size()).toList();
        int pinned = problem.start().isParked() ? 1 : 0;
        List<Integer> ahead = order.subList(pinned, order.size());
        List<Integer> path = tour(data, ahead, newStops, effort);
        ahead.clear();
        ahead.addAll(path.subList(1, path.size() - 1));
        return new Itinerary(
                order.stream().map(stop -> new Halt(stop, hopsAt(hops, stop))).toList());
    }

    private static List<Flight> hopsAt(Map<Integer, List<Flight>> hops, int stop) {
        return hops.computeIfAbsent(stop, key -> new ArrayList<>());
    }

    /** The places from where the truck is to the base. */
    private static List<Integer> tour(ProblemData data, List<Integer> standing, List<Integer> newStops, Effort effort) {
        List<Integer> first = new ArrayList<>(standing);
        first.add(0, data.startPlace());
        first.add(data.basePlace());
        newStops.forEach(stop -> insertCheapest(data, first, stop));

        int[] places = first.stream().mapToInt(Integer::intValue).toArray();
        long kicks = Math.min(KICKS_A_STOP * places.length, SPARE_KICKS + places.length);
        int[] nodes = LinKernighan.shorten(
                places.length, bothWays(data, places), kicks, new Dice(effort.seed()), effort::isOver);
        List<Integer> found = Arrays.stream(nodes).mapToObj(first::get).toList();
        List<Integer> backwards = new ArrayList<>(found);
        Collections.reverse(backwards.subList(1, backwards.size() - 1));
        // On one-way roads the search's mean times can mislead it, so the true times have the last word.
        return Collections.min(
                List.of(first, found, backwards),
                (one, other) -> Double.compare(seconds(data, one), seconds(data, other)));
    }

    /** The search needs symmetric costs. The truck only leaves the first place, and only comes to the last. */
    private static Distances bothWays(ProblemData data, int[] places) {
        return (a, b) -> {
            int from = Math.min(a, b);
            int to = Math.max(a, b);
            double thereS = data.driveS(places[from], places[to]);
            return from == 0 || to == places.length - 1 ? thereS : (thereS + data.driveS(places[to], places[from])) / 2;
        };
    }

    private static void insertCheapest(ProblemData data, List<Integer> path, int stop) {
        int best = 1;
        double bestS = Double.POSITIVE_INFINITY;
        for (int i = 1; i < path.size(); i++) {
            int from = path.get(i - 1);
            int to = path.get(i);
            double detourS = data.driveS(from, stop) + data.driveS(stop, to) - data.driveS(from, to);
            if (detourS < bestS) {
                best = i;
                bestS = detourS;
            }
        }
        path.add(best, stop);
    }

    private static double seconds(ProblemData data, List<Integer> path) {
        double seconds = 0;
        for (int i = 1; i < path.size(); i++) {
            seconds += data.driveS(path.get(i - 1), path.get(i));
        }
        return seconds;
    }
}
