package dev.roost.execution.flown;

import dev.roost.model.Position;

/**
 * Where a drone was at a time by its log's clock.
 *
 * @param heightM above its launch point; 0 throughout in a log without heights
 */
public record Fix(double timeS, Position at, double heightM) {
    /** A receiver that has not found its place reports 0, 0. */
    public static boolean isPlace(double lon, double lat) {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= 90 && Math.abs(lon) + Math.abs(lat) > 1e-4;
    }
}
