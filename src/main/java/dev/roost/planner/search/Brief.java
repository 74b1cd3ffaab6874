package dev.roost.planner.search;

import dev.roost.planner.Ground;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Start;
import dev.roost.planner.Stopwatch;
import java.util.List;
import java.util.Set;

/**
 * The terms of a search.
 *
 * @param locked the halts that must stay as they are
 * @param mayReorder whether the truck's whole tour may be rearranged, rather than one stop at a time
 */
record Brief(Ground ground, Start start, Set<Halt> locked, boolean mayReorder) {
    Scope scopeOf(Halt halt) {
        return !locked.isEmpty() && locked.contains(halt) ? Scope.LOCKED : Scope.FREE;
    }

    int freeTasks(List<Halt> halts) {
        int count = 0;
        for (Halt halt : halts) {
            count += scopeOf(halt) == Scope.FREE
                    ? halt.flights().stream()
                            .mapToInt(flight -> flight.tasks().size())
                            .sum()
                    : 0;
        }
        return count;
    }

    double finishS(List<Halt> halts) {
        Stopwatch watch = new Stopwatch(ground, start);
        halts.forEach(watch::run);
        return watch.homeS();
    }
}
