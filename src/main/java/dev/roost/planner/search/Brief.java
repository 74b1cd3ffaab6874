package dev.roost.planner.search;

import dev.roost.planner.Ground;
import dev.roost.planner.Itinerary.Flight;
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
 * @param arrivalsAnHour how fast new tasks have been coming
 */
record Brief(Ground ground, Start start, Set<Halt> locked, boolean mayReorder, double arrivalsAnHour) {
    Brief inFixedOrder(Set<Halt> newLocked) {
        return new Brief(ground, start, newLocked, false, arrivalsAnHour);
    }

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

    /** The scale of the temperature: a task's share of the drones' flying. Dwell is left out, as no move changes it. */
    double meanTaskCostS(List<Halt> halts) {
        double flyingS = 0;
        int tasks = 0;
        for (Halt halt : halts) {
            for (Flight flight : halt.flights()) {
                flyingS += ground.airborneS(ground.pointOf(halt.candidate()), flight.tasks(), halt.candidate());
                for (int task : flight.tasks()) {
                    flyingS -= ground.dwellS(task);
                    tasks++;
                }
            }
        }
        return (flyingS / ground.fleet().drones() + TruckTour.driveS(ground, halts)) / Math.max(1, tasks);
    }
}
