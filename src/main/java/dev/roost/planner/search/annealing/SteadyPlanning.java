package dev.roost.planner.search.annealing;

import dev.roost.planner.Itinerary.Halt;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Plans tasks on top of standing halts. It first fits them in and tidies the stops that this touched. Only then
 * does it search the whole plan, whose result is taken if it saves more than the threshold.
 */
public final class SteadyPlanning {
    private static final double BEFORE_REORDERING_SHARE = 0.2;
    private static final double TIDYING_SHARE = 0.05;
    private static final int TIDYING_MOVES_A_TASK = 500;

    /**
     * The halts to publish.
     *
     *
     * @param forgoneS how much sooner the best halts found would finish
     */
    public record Result(List<Halt> halts, double forgoneS) {}

    private final SearchContext context;
    private final Subproblem subproblem;
    private final double thresholdS;
    private final Consumer<List<Halt>> show;

    public SteadyPlanning(SearchContext context, Subproblem subproblem, double thresholdS, Consumer<List<Halt>> show) {
        this.context = context;
        this.subproblem = subproblem;
        this.thresholdS = thresholdS;
        this.show = show;
    }

    public Result plan(List<Halt> standing, List<Integer> missing, Allowance allowance) {
        SearchContext.Meter meter = context.meter(allowance);
        boolean hasPublishedWork = subproblem.freeTasks(standing) > 0;
        List<Halt> first = hasPublishedWork
                ? Construction.extend(context, subproblem, standing, missing)
                : Construction.layOut(context, subproblem, standing, missing);
        show.accept(first);
        List<Halt> steady = hasPublishedWork ? tidy(standing, first, meter.left()) : first;
        double barS = subproblem.finishS(steady) - (hasPublishedWork ? thresholdS : 0);
        Incumbent best =
                new Incumbent(subproblem, steady, now -> show.accept(now.finishS() < barS ? now.halts() : steady));
        boolean anticipates = subproblem.arrivalsAnHour() > 0;
        new AnnealingRuns(context, subproblem, best)
                .explore(meter.left().times(anticipates ? BEFORE_REORDERING_SHARE : 1));
        if (anticipates && best.finishS() < barS) {
            return new Result(busiestFirst(best.halts(), barS, meter.left()), 0);
        }
        new AnnealingRuns(context, subproblem, best).explore(anticipates ? meter.left() : Allowance.NONE);
        return best.finishS() < barS
                ? new Result(best.halts(), 0)
                : new Result(steady, subproblem.finishS(steady) - best.finishS());
    }

    /** Settles the order for the tasks to come, and then lets the stops and sorties adapt to it. */
    private List<Halt> busiestFirst(List<Halt> halts, double barS, Allowance allowance) {
        Subproblem inOrder = subproblem.inFixedOrder(subproblem.locked());
        double shownS = subproblem.finishS(halts);
        Incumbent best = new Incumbent(
                inOrder,
                BusiestFirst.reorder(subproblem, halts, context.dice),
                now -> show.accept(now.finishS() < shownS ? now.halts() : halts));
        new AnnealingRuns(context, inOrder, best).explore(allowance);
        return best.finishS() < barS ? best.halts() : halts;
    }

    private List<Halt> tidy(List<Halt> standing, List<Halt> mended, Allowance allowance) {
        // Passing through the search puts a halt's flights in its order, so that the untouched ones compare equal.
        Set<Halt> untouched = new HashSet<>(Construction.extend(context, subproblem, standing, List.of()));
        untouched.retainAll(new HashSet<>(mended));
        Subproblem touchedOnly = subproblem.inFixedOrder(untouched);
        Incumbent tidied = new Incumbent(touchedOnly, mended, now -> {});
        long mostMoves = (long) TIDYING_MOVES_A_TASK * touchedOnly.freeTasks(mended);
        new Annealing(context, touchedOnly, tidied)
                .run(
                        List.of(mended),
                        Cooling.WARM,
                        allowance.times(TIDYING_SHARE).atMost(mostMoves));
        return tidied.halts();
    }
}
