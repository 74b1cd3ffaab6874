package dev.roost.planner.search;

import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Serves the urgent tasks as early as it can, plans the rest from there, and finds what that has cost. */
final class UrgentFirst {
    /** More urgent tasks than this are a mission of their own, and are planned for the earliest end to them all. */
    private static final int FEW = 30;

    private static final double MANY_SHARE = 0.3;
    private static final double UNHURRIED_SHARE = 0.3;

    private UrgentFirst() {}

    static Itinerary plan(
            Workshop workshop,
            Brief brief,
            List<Halt> standing,
            List<Integer> missing,
            List<Integer> urgent,
            double thresholdS,
            Consumer<List<Halt>> show) {
        Opening opening = new Opening(brief.ground(), brief.start(), urgentHalts(workshop, brief, urgent));
        List<Halt> remainder = opening.remainder(standing, brief.locked());
        Set<Integer> rest = new TreeSet<>(missing);
        rest.addAll(new Itinerary(standing).tasks());
        urgent.forEach(rest::remove);
        new Itinerary(remainder).tasks().forEach(rest::remove);
        Brief afterwards = new Brief(brief.ground(), opening.start(), brief.locked(), true, brief.arrivalsAnHour());
        SteadyPlanning.Result result = new SteadyPlanning(
                        workshop, afterwards, thresholdS, halts -> show.accept(opening.followedBy(halts)))
                .plan(remainder, List.copyOf(rest), workshop.left().times(1 - UNHURRIED_SHARE));
        List<Halt> hurried = opening.followedBy(result.halts());
        show.accept(hurried);

        Incumbent unhurried = new Incumbent(brief, hurried, now -> show.accept(hurried));
        new Exploration(workshop, brief, unhurried).explore(workshop.left());
        return new Itinerary(hurried, Math.max(0, brief.finishS(hurried) - result.forgoneS() - unhurried.finishS()));
    }

    private static List<Halt> urgentHalts(Workshop workshop, Brief brief, List<Integer> urgent) {
        if (urgent.size() <= FEW) {
            return UrgentOrder.halts(workshop.landscape, brief.start(), urgent);
        }
        List<Flight> recalled = IntStream.range(0, brief.start().drones().size())
                .filter(drone -> brief.start().drones().get(drone).isAirborne())
                .mapToObj(drone -> new Flight(drone, List.of()))
                .toList();
        List<Halt> here =
                brief.start().isParked() ? List.of(new Halt(brief.start().parkedAt(), recalled)) : List.of();
        Brief alone = new Brief(brief.ground(), brief.start(), Set.of(), true, 0);
        return new SteadyPlanning(workshop, alone, 0, halts -> {})
                .plan(here, urgent, workshop.left().times(MANY_SHARE))
                .halts();
    }
}
