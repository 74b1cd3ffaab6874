package dev.roost.planner;

import java.util.Set;

/**
 * How far a planner may upset the standing itinerary, on which a crew is acting.
 *
 * @param thresholdS the saving that it takes to change stops which a change does not itself touch
 * @param locked the candidates whose standing halts must stay as they are
 */
public record Steadiness(double thresholdS, Set<Integer> locked) {
    public static final double DEFAULT_THRESHOLD_S = 600;

    public Steadiness {
        locked = Set.copyOf(locked);
    }
}
