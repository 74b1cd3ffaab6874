package dev.roost.planner.search.urgent;

import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.search.annealing.AnnealingRuns;
import dev.roost.planner.search.annealing.Incumbent;
import dev.roost.planner.search.annealing.SearchContext;
import dev.roost.planner.search.annealing.SteadyPlanning;
import dev.roost.planner.search.annealing.Subproblem;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Serves the urgent tasks as early as it can, plans the rest from there, and finds what that has cost. */
public final class UrgentFirst {
    /** More urgent tasks than this are a mission of their own, and are planned for the earliest end to them all. */
    private static final int FEW = 30;

    private static final double MANY_SHARE = 0.3;
    private static final double UNHURRIED_SHARE = 0.3;

    private UrgentFirst() {}

    public static Itinerary plan(
            SearchContext context,
            Subproblem subproblem,
            List<Halt> standing,
            List<Integer> missing,
            List<Integer> urgent,
            double thresholdS,
            Consumer<List<Halt>> show) {
        UrgentPrefix prefix =
                new UrgentPrefix(subproblem.data(), subproblem.start(), urgentHalts(context, subproblem, urgent));
        List<Halt> remainder = prefix.remainder(standing, subproblem.locked());
        Set<Integer> rest = new TreeSet<>(missing);
        rest.addAll(new Itinerary(standing).tasks());
        urgent.forEach(rest::remove);
        new Itinerary(remainder).tasks().forEach(rest::remove);
        Subproblem afterwards = new Subproblem(
                subproblem.data(), prefix.start(), subproblem.locked(), true, subproblem.arrivalsAnHour());
        SteadyPlanning.Result result = new SteadyPlanning(
                        context, afterwards, thresholdS, halts -> show.accept(prefix.followedBy(halts)))
                .plan(remainder, List.copyOf(rest), context.left().times(1 - UNHURRIED_SHARE));
        List<Halt> hurried = prefix.followedBy(result.halts());
        show.accept(hurried);

        Incumbent unhurried = new Incumbent(subproblem, hurried, now -> show.accept(hurried));
        new AnnealingRuns(context, subproblem, unhurried).explore(context.left());
        return new Itinerary(
                hurried, Math.max(0, subproblem.finishS(hurried) - result.forgoneS() - unhurried.finishS()));
    }

    private static List<Halt> urgentHalts(SearchContext context, Subproblem subproblem, List<Integer> urgent) {
        if (urgent.size() <= FEW) {
            return UrgentOrder.halts(context.graph, subproblem.start(), urgent);
        }
        List<Flight> recalled = IntStream.range(0, subproblem.start().drones().size())
                .filter(drone -> subproblem.start().drones().get(drone).isAirborne())
                .mapToObj(drone -> new Flight(drone, List.of()))
                .toList();
        List<Halt> here = subproblem.start().isParked()
                ? List.of(new Halt(subproblem.start().parkedAt(), recalled))
                : List.of();
        Subproblem alone = new Subproblem(subproblem.data(), subproblem.start(), Set.of(), true, 0);
        return new SteadyPlanning(context, alone, 0, halts -> {})
                .plan(here, urgent, context.left().times(MANY_SHARE))
                .halts();
    }
}
