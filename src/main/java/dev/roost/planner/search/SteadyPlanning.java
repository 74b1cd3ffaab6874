package dev.roost.planner.search;

import dev.roost.planner.Itinerary.Halt;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Plans tasks on top of standing halts. It first fits them in and tidies the stops that this touched. Only then
 * does it search the whole plan, whose result is taken if it saves more than the threshold.
 */
final class SteadyPlanning {
    private static final double BEFORE_REORDERING_SHARE = 0.2;
    private static final double TIDYING_SHARE = 0.05;
    private static final int TIDYING_MOVES_A_TASK = 500;

    /**
     * The halts to publish.
     *
     *
     * @param forgoneS how much sooner the best halts found would finish
     */
    record Result(List<Halt> halts, double forgoneS) {}

    private final Workshop workshop;
    private final Brief brief;
    private final double thresholdS;
    private final Consumer<List<Halt>> show;

    SteadyPlanning(Workshop workshop, Brief brief, double thresholdS, Consumer<List<Halt>> show) {
        this.workshop = workshop;
        this.brief = brief;
        this.thresholdS = thresholdS;
        this.show = show;
    }

    Result plan(List<Halt> standing, List<Integer> missing, Allowance allowance) {
        Workshop.Meter meter = workshop.meter(allowance);
        boolean hasPublishedWork = brief.freeTasks(standing) > 0;
        List<Halt> first = hasPublishedWork
                ? Construction.extend(workshop, brief, standing, missing)
                : Construction.layOut(workshop, brief, standing, missing);
        show.accept(first);
        List<Halt> steady = hasPublishedWork ? tidy(standing, first, meter.left()) : first;
        double barS = brief.finishS(steady) - (hasPublishedWork ? thresholdS : 0);
        Incumbent best = new Incumbent(brief, steady, now -> show.accept(now.finishS() < barS ? now.halts() : steady));
        boolean anticipates = brief.arrivalsAnHour() > 0;
        new Exploration(workshop, brief, best).explore(meter.left().times(anticipates ? BEFORE_REORDERING_SHARE : 1));
        if (anticipates && best.finishS() < barS) {
            return new Result(busiestFirst(best.halts(), barS, meter.left()), 0);
        }
        new Exploration(workshop, brief, best).explore(anticipates ? meter.left() : Allowance.NONE);
        return best.finishS() < barS
                ? new Result(best.halts(), 0)
                : new Result(steady, brief.finishS(steady) - best.finishS());
    }

    /** Settles the order for the tasks to come, and then lets the stops and sorties adapt to it. */
    private List<Halt> busiestFirst(List<Halt> halts, double barS, Allowance allowance) {
        Brief inOrder = brief.inFixedOrder(brief.locked());
        double shownS = brief.finishS(halts);
        Incumbent best = new Incumbent(
                inOrder,
                BusiestFirst.reorder(brief, halts, workshop.dice),
                now -> show.accept(now.finishS() < shownS ? now.halts() : halts));
        new Exploration(workshop, inOrder, best).explore(allowance);
        return best.finishS() < barS ? best.halts() : halts;
    }

    private List<Halt> tidy(List<Halt> standing, List<Halt> mended, Allowance allowance) {
        // Passing through the search puts a halt's flights in its order, so that the untouched ones compare equal.
        Set<Halt> untouched = new HashSet<>(Construction.extend(workshop, brief, standing, List.of()));
        untouched.retainAll(new HashSet<>(mended));
        Brief touchedOnly = brief.inFixedOrder(untouched);
        Incumbent tidied = new Incumbent(touchedOnly, mended, now -> {});
        long mostMoves = (long) TIDYING_MOVES_A_TASK * touchedOnly.freeTasks(mended);
        new Annealing(workshop, touchedOnly, tidied)
                .run(
                        List.of(mended),
                        Cooling.WARM,
                        allowance.times(TIDYING_SHARE).atMost(mostMoves));
        return tidied.halts();
    }
}
