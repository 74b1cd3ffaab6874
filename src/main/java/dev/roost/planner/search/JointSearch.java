package dev.roost.planner.search;

import dev.roost.planner.Effort;
import dev.roost.planner.Ground;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Planner;
import dev.roost.planner.Problem;
import dev.roost.planner.Start;
import dev.roost.planner.Stopwatch;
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
        Workshop workshop = new Workshop(new Landscape(problem.ground()), effort);
        Bulletins bulletins = new Bulletins(effort);
        List<Halt> standing = problem.standing().halts();
        if (!problem.start().isParked()
                || !problem.steadiness().locked().contains(problem.start().parkedAt())) {
            return plan(workshop, problem, problem.start(), standing, bulletins);
        }
        Halt here = standing.get(0);
        Itinerary rest = plan(
                workshop,
                problem,
                leaving(problem, here),
                standing.subList(1, standing.size()),
                halts -> bulletins.accept(after(here, halts)));
        return new Itinerary(after(here, rest.halts()), rest.urgencyCostS());
    }

    private static Itinerary plan(
            Workshop workshop, Problem problem, Start start, List<Halt> standing, Consumer<List<Halt>> show) {
        Ground ground = problem.ground();
        Set<Halt> locked = standing.stream()
                .filter(halt -> problem.steadiness().locked().contains(halt.candidate()))
                .collect(Collectors.toSet());
        Brief brief = new Brief(ground, start, locked, true, problem.arrivalsAnHour());
        List<Integer> missing = ground.tasksMissingFrom(problem.standing());
        List<Integer> movable = new ArrayList<>(missing);
        standing.stream().filter(halt -> !locked.contains(halt)).forEach(halt -> movable.addAll(halt.tasks()));
        List<Integer> urgent = movable.stream()
                .filter(task -> ground.task(task).urgent())
                .sorted()
                .toList();
        double thresholdS = problem.steadiness().thresholdS();
        if (!urgent.isEmpty()) {
            return UrgentFirst.plan(workshop, brief, standing, missing, urgent, thresholdS, show);
        }
        SteadyPlanning.Result result =
                new SteadyPlanning(workshop, brief, thresholdS, show).plan(standing, missing, workshop.left());
        return new Itinerary(PaperFloor.orBetter(result.halts(), problem, brief, workshop.effort));
    }

    /** A locked stop under the truck is flown as it stands, so the search starts as the truck leaves it. */
    private static Start leaving(Problem problem, Halt here) {
        Stopwatch watch = new Stopwatch(problem.ground(), problem.start());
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
