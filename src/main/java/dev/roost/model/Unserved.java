package dev.roost.model;

/**
 * A task that the plan does not visit.
 *
 * @param reason a code for programs; text rather than an enum, since the list is open
 * @param detail the same for people
 */
public record Unserved(String task, String reason, String detail) {
    public static final String OUT_OF_RANGE = "out-of-range";
    public static final String NO_ROAD = "no-road";
    public static final String IN_NO_FLY_ZONE = "in-no-fly-zone";
    public static final String TOO_TALL = "too-tall";
    public static final String CANCELLED = "cancelled";

    /** Put off until a later replan, by a strategy that does so. No finished mission has these. */
    public static final String DEFERRED = "deferred";

    public static Unserved cancelled(String task) {
        return new Unserved(task, CANCELLED, "cancelled before a drone reached it");
    }
}
