package dev.roost.model;

import org.jspecify.annotations.Nullable;

/**
 * A launch, a turn, a visit or a landing. A task's dwell follows {@code atS}.
 *
 * @param heightM above the launch point; null in level flight
 */
public record Waypoint(Position at, double atS, @Nullable String task, @Nullable Double heightM) {
    public Waypoint(Position at, double atS, @Nullable String task) {
        this(at, atS, task, null);
    }

    public Waypoint withAtS(double timeS) {
        return new Waypoint(at, timeS, task, heightM);
    }

    public Waypoint withTask(@Nullable String id) {
        return new Waypoint(at, atS, id, heightM);
    }
}
