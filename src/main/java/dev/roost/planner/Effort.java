package dev.roost.planner;

import java.util.concurrent.CancellationException;

/** One run of a planner: its seed and its running budget. Interrupting the thread that made it cancels it. */
public final class Effort {
    private final long seed;
    private final Budget budget;
    private final long startNanos = System.nanoTime();
    private final Thread owner = Thread.currentThread();

    public Effort(long seed, Budget budget) {
        this.seed = seed;
        this.budget = budget;
    }

    public long seed() {
        return seed;
    }

    /**
     * Whether to return the best so far. Any thread may ask.
     *
     * @throws CancellationException if the result is no longer wanted
     */
    public boolean isOver() {
        if (owner.isInterrupted()) {
            throw new CancellationException("Planning was interrupted");
        }
        return budget instanceof Budget.Seconds limit && (System.nanoTime() - startNanos) / 1e9 >= limit.seconds();
    }
}
