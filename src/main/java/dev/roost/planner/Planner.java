package dev.roost.planner;

/** A way to plan. Planners keep no state between calls. */
@FunctionalInterface
public interface Planner {
    /** Ends with a {@link java.util.concurrent.CancellationException} if the effort is cancelled. */
    Itinerary plan(Problem problem, Effort effort);
}
