package dev.roost.missions.store;

import java.util.Locale;

/** Where a mission is in its life. */
public enum MissionStatus {
    DRAFT,
    RUNNING,
    PAUSED,
    COMPLETED,
    ABORTED;

    public boolean hasEnded() {
        return this == COMPLETED || this == ABORTED;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
