package dev.roost.cli.link;

import dev.roost.execution.flown.Track;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A flight that the listener goes on recording while the reporter reads it. */
final class LiveFlight {
    final int drone;
    final Instant launchedAt;
    /** The times of the fixes that ended a silence of the radio. */
    final Set<Double> heardAgainS = ConcurrentHashMap.newKeySet();

    volatile Track track;
    volatile @Nullable Instant landedAt;

    LiveFlight(int drone, Instant launchedAt, Track track) {
        this.drone = drone;
        this.launchedAt = launchedAt;
        this.track = track;
    }
}
