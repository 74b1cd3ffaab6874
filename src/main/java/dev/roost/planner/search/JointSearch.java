package dev.roost.planner.search;

import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Planner;
import dev.roost.planner.Problem;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import dev.roost.planner.Stopwatch;
import dev.roost.planner.search.annealing.SearchContext;
import dev.roost.planner.search.annealing.SteadyPlanning;
import dev.roost.planner.search.annealing.Subproblem;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.urgent.UrgentFirst;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The {@code roost} strategy: chooses stops, sorties and drones together, for the earliest finish. */
public final class JointSearch implements Planner {
    @Override
    public Itinerary plan(Problem problem, Effort effort) {
        SearchContext context = new SearchContext(new SearchGraph(problem.data()), effort);
        ProgressReporter progress = new ProgressReporter(effort);
        List<Halt> standing = problem.standing().halts();
        if (!problem.start().isParked()
                || !problem.steadiness().locked().contains(problem.start().parkedAt())) {
            return plan(context, problem, problem.start(), standing, progress);
        }
        Halt here = standing.get(0);
        Itinerary rest = plan(
                context,
                problem,
                leaving(problem, here),
                standing.subList(1, standing.size()),
                halts -> progress.accept(after(here, halts)));
        return new Itinerary(after(here, rest.halts()), rest.urgencyCostS());
    }

    private static Itinerary plan(
            SearchContext context, Problem problem, Start start, List<Halt> standing, Consumer<List<Halt>> show) {
        ProblemData data = problem.data();
        Set<Halt> locked = standing.stream()
                .filter(halt -> problem.steadiness().locked().contains(halt.candidate()))
                .collect(Collectors.toSet());
        Subproblem subproblem = new Subproblem(data, start, locked, true, problem.arrivalsAnHour());
        List<Integer> missing = data.tasksMissingFrom(problem.standing());
        List<Integer> movable = new ArrayList<>(missing);
        standing.stream().filter(halt -> !locked.contains(halt)).forEach(halt -> movable.addAll(halt.tasks()));
        List<Integer> urgent = movable.stream()
                .filter(task -> data.task(task).urgent())
                .sorted()
                .toList();
        double thresholdS = problem.steadiness().thresholdS();
        if (!urgent.isEmpty()) {
            return UrgentFirst.plan(context, subproblem, standing, missing, urgent, thresholdS, show);
        }
        SteadyPlanning.Result result =
                new SteadyPlanning(context, subproblem, thresholdS, show).plan(standing, missing, context.left());
        return new Itinerary(PaperFallback.orBetter(result.halts(), problem, subproblem, context.effort));
    }

    /** A locked stop under the truck is flown as it stands, so the search starts as the truck leaves it. */
    private static Start leaving(Problem problem, Halt here) {
        Stopwatch watch = new Stopwatch(problem.data(), problem.start());
        watch.run(here);
        return new Start(
                Start.ON_THE_ROAD,
                IntStream.range(0, problem.start().drones().size())
                        .mapToObj(drone -> Start.Drone.onTruck(Math.max(0, watch.readyS(drone) - watch.departS())))
                        .toList());
    }

    private static List<Halt> after(Halt first, List<Halt> rest) {
        List<Halt> halts = new ArrayList<>(List.of(first));
        halts.addAll(rest);
        return halts;
    }
}
