package dev.roost.missions.store;

import java.util.Locale;

/** Where a mission is in its life. */
public enum MissionStatus {
    DRAFT;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
