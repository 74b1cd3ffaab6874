package dev.roost.planner.search;

import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Halt;
import java.util.List;
import java.util.function.Consumer;

/** Shows the first plan at once, and better ones no more often than a person can follow or a server store. */
final class ProgressReporter implements Consumer<List<Halt>> {
    private static final long PAUSE_NANOS = 1_000_000_000;
    private static final int PAUSES_A_SHOWING = 10;

    private final Effort effort;
    private List<Halt> shown = List.of();
    private long quietUntilNanos = System.nanoTime();

    ProgressReporter(Effort effort) {
        this.effort = effort;
    }

    @Override
    public void accept(List<Halt> best) {
        long nowNanos = System.nanoTime();
        if (nowNanos - quietUntilNanos >= 0 && !best.equals(shown)) {
            shown = best;
            effort.show(() -> new Itinerary(best));
            // Showing a huge plan is slow, and must not eat the search's time.
            long doneNanos = System.nanoTime();
            quietUntilNanos = doneNanos + Math.max(PAUSE_NANOS, PAUSES_A_SHOWING * (doneNanos - nowNanos));
        }
    }
}
