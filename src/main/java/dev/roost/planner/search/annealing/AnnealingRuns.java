package dev.roost.planner.search.annealing;

import dev.roost.planner.Itinerary.Halt;
import java.util.ArrayList;
import java.util.List;

/** Spends an allowance on annealing runs: a quick one, so that a good plan shows early, and then long ones. */
public final class AnnealingRuns {
    private static final double QUICK_SHARE = 0.03;
    private static final double LONG_SORTIES_SHARE = 0.5;

    /** A run gains little past this many moves for each pair of tasks, so small problems get many runs instead. */
    private static final int MOVES_A_PAIR = 100;

    /** Below this many moves a task, the stops would not have time to settle after a hot start. */
    private static final int MOVES_A_TASK_FOR_HOT_RUN = 100;

    private static final int MOST_FRUITLESS_RUNS = 10;

    private final SearchContext context;
    private final Subproblem subproblem;
    private final Incumbent incumbent;
    private final Annealing annealing;
    private final int tasks;

    public AnnealingRuns(SearchContext context, Subproblem subproblem, Incumbent incumbent) {
        this.context = context;
        this.subproblem = subproblem;
        this.incumbent = incumbent;
        this.annealing = new Annealing(context, subproblem, incumbent);
        this.tasks = subproblem.freeTasks(incumbent.halts());
    }

    public void explore(Allowance allowance) {
        SearchContext.Meter meter = context.meter(allowance);
        long longestRun = (long) MOVES_A_PAIR * (tasks + 2) * (tasks + 2);
        if (tasks > 0) {
            run(Cooling.WARM, allowance.times(QUICK_SHARE).atMost(longestRun / 10));
        }
        int fruitless = 0;
        for (int number = 0; tasks > 0 && fruitless < MOST_FRUITLESS_RUNS && meter.hasMore(); number++) {
            double beforeS = incumbent.finishS();
            Allowance next = meter.left().atMost(longestRun);
            boolean hasTimeForHotRun =
                    next.expectedMoves(context.threads()) >= (double) MOVES_A_TASK_FOR_HOT_RUN * tasks;
            run(!hasTimeForHotRun ? Cooling.WARM : number % 2 == 0 ? Cooling.HOT : Cooling.SHARP, next);
            fruitless = incumbent.finishS() < beforeS ? 0 : fruitless + 1;
        }
    }

    private void run(Cooling cooling, Allowance allowance) {
        SearchContext.Meter meter = context.meter(allowance);
        double polishShare = LONG_SORTIES_SHARE * LongSorties.share(incumbent.halts());
        List<List<Halt>> lanes = new ArrayList<>();
        for (int lane = annealing.canShare(incumbent.halts()) ? 1 : context.threads(); lane > 0; lane--) {
            lanes.add(incumbent.halts());
        }
        annealing.run(lanes, cooling, allowance.times(1 - polishShare));
        if (polishShare > 0 && !context.effort.isOver()) {
            incumbent.offer(LongSorties.shorten(context, subproblem, incumbent.halts(), meter.left()));
        }
    }
}
