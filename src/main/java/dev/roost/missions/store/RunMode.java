package dev.roost.missions.store;

import java.util.Locale;

/** What moves a started mission on: the clock, or the crew. */
public enum RunMode {
    REHEARSAL,
    FIELD;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
