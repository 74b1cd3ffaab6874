package dev.roost.execution;

import dev.roost.planner.Steadiness;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An operator's hand on a replan. Only the {@code roost} strategy heeds the threshold and the locks.
 *
 * @param thresholdS the saving below which the published sorties are left as they are
 * @param lockedParking the ids of the candidates whose stops must keep their sorties
 * @param enough whether to end now with the best plan so far; asked often, from any thread
 * @param improved takes each better, checked plan while the search goes on, on the planning thread
 */
public record Steering(
        double thresholdS,
        Set<String> lockedParking,
        BooleanSupplier enough,
        @Nullable Consumer<Outcome> improved) {
    public static final Steering UNATTENDED = new Steering(Steadiness.DEFAULT_THRESHOLD_S, Set.of(), () -> false, null);

    public Steering {
        lockedParking = Set.copyOf(lockedParking);
    }
}
