package dev.roost.planner;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a planner: its seed, its running budget and its audience. Interrupting its maker's thread cancels it. */
public final class Effort {
    private final long seed;
    private final Budget budget;
    private final BooleanSupplier enough;
    private final long startNanos = System.nanoTime();
    private final Thread owner = Thread.currentThread();
    private @Nullable Consumer<Itinerary> watcher;

    public Effort(long seed, Budget budget) {
        this(seed, budget, () -> false);
    }

    public Effort(long seed, Budget budget, BooleanSupplier enough) {
        this.seed = seed;
        this.budget = budget;
        this.enough = enough;
    }

    public long seed() {
        return seed;
    }

    public Budget budget() {
        return budget;
    }

    /** Infinite under a budget of iterations. */
    public double secondsLeft() {
        return budget instanceof Budget.Seconds limit
                ? limit.seconds() - (System.nanoTime() - startNanos) / 1e9
                : Double.POSITIVE_INFINITY;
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
        return secondsLeft() <= 0 || enough.getAsBoolean();
    }

    public void watch(Consumer<Itinerary> newWatcher) {
        watcher = newWatcher;
    }

    /** Shows a whole, valid itinerary while the search goes on. It is built only if someone is watching. */
    public void show(Supplier<Itinerary> itinerary) {
        if (watcher != null) {
            watcher.accept(itinerary.get());
        }
    }
}
