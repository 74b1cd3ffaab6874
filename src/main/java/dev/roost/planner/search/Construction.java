package dev.roost.planner.search;

import static dev.roost.planner.search.Stops.END;
import static dev.roost.planner.search.Stops.START;

import dev.roost.planner.Itinerary.Halt;
import java.util.ArrayList;
import java.util.List;

/** Makes a whole itinerary in one pass, by putting each missing task where it costs least. */
final class Construction {
    private static final double FILLING_SHARPNESS = 0.5;

    private static final int TOUR_KICKS = 100;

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
        return extend(
                workshop,
                brief,
                TruckTour.shorten(brief.ground(), brief.start(), halts, TOUR_KICKS, workshop.dice),
                missing);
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
                    isFew ? Blend.NEARLY_TRUE : new Blend(FILLING_SHARPNESS, 0));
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
