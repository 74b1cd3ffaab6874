package dev.roost.missions.store;

import java.util.Locale;

/** Whether a mission's plan has caught up with its changes. */
public enum PlanningState {
    IDLE,
    WORKING,
    FAILED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
