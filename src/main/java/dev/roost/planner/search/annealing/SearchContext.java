package dev.roost.planner.search.annealing;

import dev.roost.planner.Budget;
import dev.roost.planner.Dice;
import dev.roost.planner.Effort;
import dev.roost.planner.search.moves.Annealer;
import dev.roost.planner.search.solution.SearchGraph;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** What all the stages of one search share: the graph, the budget that is left, and reusable working copies. */
public final class SearchContext {
    /** Kept back from the seconds, for timing and checking the plan. */
    private static final double FINISHING_SHARE = 0.01;

    /** Under a budget of iterations the work is cut as for this many threads, however many there are. */
    private static final int PORTABLE_THREADS = 2;
    /** The working copies keep to this much of the heap, so a huge problem in a small heap uses fewer threads. */
    private static final double HEAP_SHARE = 0.15;

    private static final int COPY_BYTES_A_TASK = 300;

    public final SearchGraph graph;
    public final Effort effort;
    final Dice dice;

    private final Queue<Annealer> idle = new ConcurrentLinkedQueue<>();
    private final int mostCopies;
    private final Semaphore copies;
    private long movesSpent;

    public SearchContext(SearchGraph graph, Effort effort) {
        this.graph = graph;
        this.effort = effort;
        this.dice = new Dice(effort.seed());
        long copyBytes = COPY_BYTES_A_TASK * (graph.data.taskCount() + 1L);
        this.mostCopies = (int) Math.max(
                1, Math.min(Short.MAX_VALUE, HEAP_SHARE * Runtime.getRuntime().maxMemory() / copyBytes));
        this.copies = new Semaphore(mostCopies);
    }

    int threads() {
        return effort.budget() instanceof Budget.Seconds
                ? Math.min(mostCopies, Runtime.getRuntime().availableProcessors())
                : PORTABLE_THREADS;
    }

    public Allowance left() {
        if (effort.budget() instanceof Budget.Iterations limit) {
            return new Allowance(limit.count() - movesSpent, Allowance.UNLIMITED);
        }
        return new Allowance(Allowance.UNLIMITED, (long) (effort.secondsLeft() * (1 - FINISHING_SHARE) * 1e9));
    }

    /** Starts to count against a piece of the budget. */
    Meter meter(Allowance allowance) {
        return new Meter(allowance);
    }

    final class Meter {
        private final Allowance allowance;
        private final long startMoves = movesSpent;
        private final long startNanos = System.nanoTime();

        private Meter(Allowance allowance) {
            this.allowance = allowance;
        }

        public Allowance left() {
            return allowance.less(movesSpent - startMoves, System.nanoTime() - startNanos);
        }

        double spentShare() {
            double ofTime = allowance.nanos() == Allowance.UNLIMITED
                    ? 0
                    : (System.nanoTime() - startNanos) / (double) allowance.nanos();
            return Math.max(ofTime, (movesSpent - startMoves) / (double) allowance.moves());
        }

        boolean hasMore() {
            return !effort.isOver() && !left().isSpent();
        }
    }

    void spend(long moves) {
        movesSpent += moves;
    }

    /** Lends a working copy. Any thread may ask; loading wipes whatever the copy held. */
    <T> T withAnnealer(Function<Annealer, T> work) {
        copies.acquireUninterruptibly();
        try {
            Annealer found = idle.poll();
            Annealer annealer = found != null ? found : new Annealer(graph);
            T result = work.apply(annealer);
            idle.add(annealer);
            return result;
        } finally {
            copies.release();
        }
    }
}
