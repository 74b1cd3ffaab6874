package dev.roost.planner.search.annealing;

import dev.roost.planner.Dice;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.search.solution.Scope;
import dev.roost.planner.tour.LinKernighan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shortens sorties of many tasks with Lin–Kernighan, which sees much deeper into one tour than the moves do. */
final class LongSorties {
    private static final int LONG = 60;
    private static final int MOVES_A_KICK = 10;
    private static final int MOST_KICKS_A_TASK = 100;

    private LongSorties() {}

    /** The share of the tasks that are in long sorties. */
    static double share(List<Halt> halts) {
        int[] sizes = halts.stream()
                .flatMap(halt -> halt.flights().stream())
                .mapToInt(flight -> flight.tasks().size())
                .toArray();
        return Arrays.stream(sizes).filter(size -> size >= LONG).sum()
                / Math.max(1.0, Arrays.stream(sizes).sum());
    }

    static List<Halt> shorten(SearchContext context, Subproblem subproblem, List<Halt> halts, Allowance allowance) {
        double longTasks = share(halts)
                * halts.stream().mapToInt(halt -> halt.tasks().size()).sum();
        List<Halt> shortened = new ArrayList<>();
        for (Halt halt : halts) {
            boolean mayHoldFlightsUnderWay =
                    shortened.isEmpty() && subproblem.start().isParked();
            List<Flight> flights = new ArrayList<>();
            for (Flight flight : halt.flights()) {
                boolean stays = flight.tasks().size() < LONG
                        || subproblem.scopeOf(halt) != Scope.FREE
                        || (mayHoldFlightsUnderWay
                                && subproblem
                                        .start()
                                        .drones()
                                        .get(flight.drone())
                                        .isAirborne());
                flights.add(
                        stays
                                ? flight
                                : shorten(
                                        context,
                                        halt.candidate(),
                                        flight,
                                        allowance.times(flight.tasks().size() / longTasks)));
            }
            shortened.add(new Halt(halt.candidate(), flights));
        }
        return shortened;
    }

    private static Flight shorten(SearchContext context, int candidate, Flight flight, Allowance allowance) {
        long startNanos = System.nanoTime();
        int[] points = new int[flight.tasks().size() + 2];
        Arrays.setAll(
                points,
                i -> i == 0 || i == points.length - 1
                        ? context.graph.data.pointOf(candidate)
                        : flight.tasks().get(i - 1));
        long kicks = Math.min(allowance.moves() / MOVES_A_KICK, (long) MOST_KICKS_A_TASK * points.length);
        int[] path = LinKernighan.shorten(
                points.length,
                (a, b) -> context.graph.hopS(points[a], points[b]),
                kicks,
                new Dice(context.dice.nextLong()),
                () -> System.nanoTime() - startNanos >= allowance.nanos() || context.effort.isOver());
        context.spend(kicks * MOVES_A_KICK);
        List<Integer> tasks =
                Arrays.stream(path, 1, path.length - 1).mapToObj(i -> points[i]).toList();
        ProblemData data = context.graph.data;
        return data.canFly(data.launchedAt(candidate, flight.drone()), tasks, candidate)
                ? new Flight(flight.drone(), tasks)
                : flight;
    }
}
