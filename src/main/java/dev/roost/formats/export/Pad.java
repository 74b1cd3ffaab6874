package dev.roost.formats.export;

import dev.roost.model.Position;

/**
 * Where one drone takes off and lands at a stop.
 *
 * @param distanceM from the stop, in a straight line
 * @param where for the crew, such as "10 m back along the road"
 */
public record Pad(int drone, Position at, double distanceM, String where) {}
