package dev.roost.planner.paper;

import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Section 4.2.1: a new task that a remaining stop covers joins the unvisited, at the nearest such stop; any other
 * joins the unplanned.
 *
 * @param unvisited the tasks of each remaining stop, in the truck's order
 */
record TaskDivision(Map<Integer, List<Integer>> unvisited, List<Integer> unplanned) {

    static TaskDivision of(Problem problem) {
        Map<Integer, List<Integer>> unvisited = new LinkedHashMap<>();
        for (Halt halt : problem.standing().halts()) {
            unvisited
                    .computeIfAbsent(halt.candidate(), stop -> new ArrayList<>())
                    .addAll(halt.tasks());
        }
        List<Integer> unplanned = new ArrayList<>();
        for (int task : problem.data().tasksMissingFrom(problem.standing())) {
            OptionalInt stop = StopSelection.nearest(problem.data(), unvisited.keySet(), task);
            (stop.isPresent() ? unvisited.computeIfAbsent(stop.getAsInt(), key -> new ArrayList<>()) : unplanned)
                    .add(task);
        }
        return new TaskDivision(unvisited, unplanned);
    }

    int unvisitedCount() {
        return unvisited.values().stream().mapToInt(List::size).sum();
    }

    /** Section 4.2.3. */
    boolean callsForGlobalPlan() {
        return !unplanned.isEmpty() && unplanned.size() >= unvisitedCount();
    }
}
