package dev.roost.missions.store;

import java.util.Locale;

/**
 * How a plan version came about.
 *
 * @param revision the mission's revision that it was planned from
 * @param why in words, without what it changed
 */
public record PlanOrigin(Cause cause, long revision, String why, double urgencyCostS) {
    /** What brought a version. */
    public enum Cause {
        CHANGE,
        SEARCH,
        REPORT,
        END;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
