package dev.roost.planner.search;

import static dev.roost.planner.search.Stops.END;
import static dev.roost.planner.search.Stops.START;

import dev.roost.planner.Ground;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes a whole itinerary in one pass, by putting each missing task where it costs least. */
final class Construction {
    private static final double FILLING_SHARPNESS = 0.5;

    private static final int TOUR_KICKS = 100;
    private static final int SMOOTHING_MOVES_A_TASK = 8;
    private static final long LEAST_SMOOTHING_NANOS = 4_000_000_000L;
    private static final double SMOOTHING_HEAT = 0.1;

    /** Up to this many tasks, each is worth a look at every stop, and at new ones. */
    private static final int FEW = 20;

    private Construction() {}

    /** Adds stops where the tasks are, and fills them. */
    static List<Halt> layOut(Workshop workshop, Brief brief, List<Halt> standing, List<Integer> missing) {
        StopLayout layout = new StopLayout(workshop.landscape, missing);
        List<Halt> halts = new ArrayList<>(standing);
        for (int candidate : layout.candidates((int) Math.ceil(layout.stopsOfOneRound()), workshop.dice)) {
            halts.add(new Halt(candidate, List.of()));
        }
        List<Halt> toured = TruckTour.shorten(brief.ground(), brief.start(), halts, TOUR_KICKS, workshop.dice);
        return smoothed(workshop, brief, extend(workshop, brief, toured, missing));
    }

    /** Greedy filling alone is no better than the paper, so these few moves are made whatever the budget. */
    private static List<Halt> smoothed(Workshop workshop, Brief brief, List<Halt> halts) {
        return workshop.withAnnealer(annealer -> {
            annealer.solution.load(
                    brief.start(), halts, index -> brief.scopeOf(halts.get(index)), Tariff.flyable(FILLING_SHARPNESS));
            Allowance few =
                    new Allowance((long) SMOOTHING_MOVES_A_TASK * brief.freeTasks(halts), smoothingNanos(workshop));
            annealer.run(SMOOTHING_HEAT, brief.meanTaskCostS(halts), few, workshop.dice);
            return annealer.solution.halts();
        });
    }

    /** Only a huge problem runs out of these, and its crew would rather see a first plan. */
    private static long smoothingNanos(Workshop workshop) {
        long left = workshop.left().nanos();
        return left == Allowance.UNLIMITED ? left : Math.max(LEAST_SMOOTHING_NANOS, left);
    }

    /** Fills these halts, opening others only where that is needed. Halts that stay empty are dropped. */
    static List<Halt> extend(Workshop workshop, Brief brief, List<Halt> halts, List<Integer> missing) {
        return workshop.withAnnealer(annealer -> {
            Solution solution = annealer.solution;
            boolean isFew = missing.size() <= FEW;
            solution.load(
                    brief.start(),
                    halts,
                    index -> brief.scopeOf(halts.get(index)),
                    isFew ? Tariff.NEARLY_TRUE : Tariff.flyable(FILLING_SHARPNESS));
            Insertion insertion = new Insertion(solution);
            IntList order = new IntList();
            missing.forEach(order::add);
            order.shuffle(workshop.dice);
            Damage none = new Damage();
            for (int i = 0; i < order.size(); i++) {
                Insertion.Reach reach = isFew ? Insertion.Reach.NEW_STOPS : Insertion.Reach.EVERY_STOP;
                if (!insertion.insert(order.get(i), none, reach, Double.POSITIVE_INFINITY, workshop.dice)) {
                    throw new IllegalStateException("No place for a task within reach");
                }
                solution.tasks.add(order.get(i));
                solution.trail.commit();
            }
            closeEmptyStops(solution);
            assert Recount.confirms(solution);
            return solution.halts();
        });
    }

    /** Cuts every overdrawn sortie down to its battery, and finds other places for the tasks cut off. */
    static List<Halt> repay(Workshop workshop, Brief brief, List<Halt> halts) {
        Ground ground = brief.ground();
        List<Integer> cutOff = new ArrayList<>();
        List<Halt> flyable = new ArrayList<>();
        for (Halt halt : halts) {
            boolean isUnderTheTruck = flyable.isEmpty() && brief.start().isParked();
            Set<Integer> hasFlown = new HashSet<>();
            List<Flight> flights = new ArrayList<>();
            for (Flight flight : halt.flights()) {
                Start.Drone drone = brief.start().drones().get(flight.drone());
                boolean isUnderWay = isUnderTheTruck && drone.isAirborne() && hasFlown.add(flight.drone());
                List<Integer> kept = ground.flyablePart(
                        isUnderWay ? drone : ground.launchedAt(halt.candidate()), flight.tasks(), halt.candidate());
                cutOff.addAll(flight.tasks().subList(kept.size(), flight.tasks().size()));
                if (isUnderWay || !kept.isEmpty()) {
                    flights.add(new Flight(flight.drone(), kept));
                }
            }
            flyable.add(new Halt(halt.candidate(), flights));
        }
        return cutOff.isEmpty() ? halts : extend(workshop, brief, flyable, cutOff);
    }

    private static void closeEmptyStops(Solution solution) {
        for (int stop = solution.stops.next(START); stop != END; ) {
            int next = solution.stops.next(stop);
            if (solution.isFree(stop)) {
                solution.closeIfEmpty(stop);
            }
            stop = next;
        }
    }
}
