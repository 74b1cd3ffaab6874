package dev.roost.planner.paper;

import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Problem;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Stopwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lines 5 and 6 of Algorithm 7: the stop where the truck stands, whose drones are not all free at once. */
final class CurrentStop {
    private CurrentStop() {}

    /** The flights under way, then new routes over the tasks that they leave. */
    static Halt plan(Problem problem, List<Flight> underWay, List<Integer> tasksLeft, Effort effort) {
        ProblemData data = problem.data();
        int stop = problem.start().parkedAt();
        Stopwatch watch = new Stopwatch(data, problem.start());
        watch.run(new Halt(stop, underWay));
        double[] readyS = IntStream.range(0, data.fleet().drones())
                .mapToDouble(watch::readyS)
                .toArray();
        List<Flight> flights = new ArrayList<>(underWay);
        flights.addAll(LongestFirst.allocate(
                AdaptiveMemory.routes(data, stop, tasksLeft, effort),
                readyS,
                data.fleet().swapS()));
        return new Halt(stop, flights);
    }
}
