package dev.roost.model;

import org.jspecify.annotations.Nullable;

/**
 * A launch, a turn, a visit or a landing. A task's dwell follows {@code atS}.
 *
 * @param heightM above the launch point; null in level flight
 * @param brakeS how much of the time before {@code atS} is lost in stopping here
 * @param holdS how long the drone stays, shots included; 0 where that is simply the task's dwell. With these two a
 *     sortie says where its drone is, whatever the fleet and the capture have since become
 */
public record Waypoint(
        Position at,
        double atS,
        @Nullable String task,
        @Nullable Double heightM,
        double brakeS,
        double holdS) {
    public Waypoint(Position at, double atS, @Nullable String task) {
        this(at, atS, task, null);
    }

    public Waypoint(Position at, double atS, @Nullable String task, @Nullable Double heightM) {
        this(at, atS, task, heightM, 0, 0);
    }

    public Waypoint withAtS(double timeS) {
        return new Waypoint(at, timeS, task, heightM, brakeS, holdS);
    }

    /** The drone still stops here, even if that no longer counts as a visit. */
    public Waypoint withTask(@Nullable String id) {
        return new Waypoint(at, atS, id, heightM, brakeS, holdS);
    }

    /** The same point, flown through. */
    public Waypoint asTurn() {
        return new Waypoint(at, atS, null, heightM);
    }

    /** How long the drone stays, given the task that this names. */
    public double stayS(@Nullable Task visited) {
        return holdS > 0 || visited == null ? holdS : visited.dwellS();
    }
}
