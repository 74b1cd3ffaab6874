package dev.roost.planner.search.annealing;

import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import dev.roost.planner.Stopwatch;
import dev.roost.planner.search.solution.Scope;
import java.util.List;
import java.util.Set;

/**
 * What one search may change, and from where it starts.
 *
 * @param locked the halts that must stay as they are
 * @param mayReorder whether the truck's whole tour may be rearranged, rather than one stop at a time
 * @param arrivalsAnHour how fast new tasks have been coming
 */
public record Subproblem(ProblemData data, Start start, Set<Halt> locked, boolean mayReorder, double arrivalsAnHour) {
    Subproblem inFixedOrder(Set<Halt> newLocked) {
        return new Subproblem(data, start, newLocked, false, arrivalsAnHour);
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

    public double finishS(List<Halt> halts) {
        Stopwatch watch = new Stopwatch(data, start);
        halts.forEach(watch::run);
        return watch.homeS();
    }

    /** The scale of the temperature: a task's share of the drones' flying. Dwell is left out, as no move changes it. */
    double meanTaskCostS(List<Halt> halts) {
        double flyingS = 0;
        int tasks = 0;
        for (Halt halt : halts) {
            for (Flight flight : halt.flights()) {
                flyingS += data.airborneS(data.pointOf(halt.candidate()), flight.tasks(), halt.candidate());
                for (int task : flight.tasks()) {
                    flyingS -= data.dwellS(task);
                    tasks++;
                }
            }
        }
        return (flyingS / data.fleet().drones() + TruckTour.driveS(data, halts)) / Math.max(1, tasks);
    }
}
