package dev.roost.planner.search.annealing;

import static dev.roost.planner.search.solution.Stops.END;
import static dev.roost.planner.search.solution.Stops.START;

import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import dev.roost.planner.search.moves.Insertion;
import dev.roost.planner.search.moves.Ruin;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.Penalties;
import dev.roost.planner.search.solution.Recount;
import dev.roost.planner.search.solution.Solution;
import java.util.ArrayList;
import java.util.List;

/** Makes a whole itinerary in one pass, by putting each missing task where it costs least. */
final class Construction {
    private static final double FILLING_WAIT_WEIGHT = 0.5;

    private static final int TOUR_KICKS = 100;
    private static final int SMOOTHING_MOVES_A_TASK = 8;
    private static final long LEAST_SMOOTHING_NANOS = 4_000_000_000L;
    private static final double SMOOTHING_TEMPERATURE = 0.1;

    /** Up to this many tasks, each is worth a look at every stop, and at new ones. */
    private static final int FEW = 20;

    private Construction() {}

    /** Adds stops where the tasks are, and fills them. */
    static List<Halt> layOut(SearchContext context, Subproblem subproblem, List<Halt> standing, List<Integer> missing) {
        StopLayout layout = new StopLayout(context.graph, missing);
        List<Halt> halts = new ArrayList<>(standing);
        for (int candidate : layout.candidates((int) Math.ceil(layout.stopsOfOneRound()), context.dice)) {
            halts.add(new Halt(candidate, List.of()));
        }
        List<Halt> toured = TruckTour.shorten(subproblem.data(), subproblem.start(), halts, TOUR_KICKS, context.dice);
        List<Halt> filled = extend(context, subproblem, toured, missing);
        // Where legs are costly these moves would take longer than all the rest, and the search that follows makes
        // them.
        return context.graph.flight.hasCostlyLegs() ? filled : smoothed(context, subproblem, filled);
    }

    /** Greedy filling alone is no better than the paper, so these few moves are made whatever the budget. */
    private static List<Halt> smoothed(SearchContext context, Subproblem subproblem, List<Halt> halts) {
        return context.withAnnealer(annealer -> {
            annealer.solution.load(
                    subproblem.start(),
                    halts,
                    index -> subproblem.scopeOf(halts.get(index)),
                    Penalties.flyable(FILLING_WAIT_WEIGHT));
            Allowance few =
                    new Allowance((long) SMOOTHING_MOVES_A_TASK * subproblem.freeTasks(halts), smoothingNanos(context));
            annealer.run(
                    SMOOTHING_TEMPERATURE, subproblem.meanTaskCostS(halts), few.moves(), few.nanos(), context.dice);
            return annealer.solution.halts();
        });
    }

    /** Only a huge problem runs out of these, and its crew would rather see a first plan. */
    private static long smoothingNanos(SearchContext context) {
        long left = context.left().nanos();
        return left == Allowance.UNLIMITED ? left : Math.max(LEAST_SMOOTHING_NANOS, left);
    }

    /** Fills these halts, opening others only where that is needed. Halts that stay empty are dropped. */
    static List<Halt> extend(SearchContext context, Subproblem subproblem, List<Halt> halts, List<Integer> missing) {
        return context.withAnnealer(annealer -> {
            Solution solution = annealer.solution;
            boolean isFew = missing.size() <= FEW;
            solution.load(
                    subproblem.start(),
                    halts,
                    index -> subproblem.scopeOf(halts.get(index)),
                    isFew ? Penalties.NEARLY_TRUE : Penalties.flyable(FILLING_WAIT_WEIGHT));
            Insertion insertion = new Insertion(solution);
            IntList order = new IntList();
            missing.forEach(order::add);
            order.shuffle(context.dice);
            Ruin none = new Ruin();
            for (int i = 0; i < order.size(); i++) {
                Insertion.Reach reach = isFew ? Insertion.Reach.NEW_STOPS : Insertion.Reach.EVERY_STOP;
                if (!insertion.insert(order.get(i), none, reach, Double.POSITIVE_INFINITY, context.dice)) {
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

    /** Cuts every overlong sortie down to its battery, and finds other places for the tasks cut off. */
    static List<Halt> cutToBatteries(SearchContext context, Subproblem subproblem, List<Halt> halts) {
        ProblemData data = subproblem.data();
        List<Integer> cutOff = new ArrayList<>();
        List<Halt> flyable = new ArrayList<>();
        for (Halt halt : halts) {

            List<Flight> flights = new ArrayList<>();
            for (int index = 0; index < halt.flights().size(); index++) {
                Flight flight = halt.flights().get(index);
                Start.Drone drone = subproblem.start().drones().get(flight.drone());
                boolean isUnderWay = flyable.isEmpty() && subproblem.start().isUnderWay(halt, index);
                List<Integer> kept = data.flyablePart(
                        isUnderWay ? drone : data.launchedAt(halt.candidate(), flight.drone()),
                        flight.tasks(),
                        halt.candidate());
                cutOff.addAll(flight.tasks().subList(kept.size(), flight.tasks().size()));
                if (isUnderWay || !kept.isEmpty()) {
                    flights.add(new Flight(flight.drone(), kept));
                }
            }
            flyable.add(new Halt(halt.candidate(), flights));
        }
        return cutOff.isEmpty() ? halts : extend(context, subproblem, flyable, cutOff);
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
