package dev.roost.roads.graph;

/**
 * Where a position meets the roads. Edge numbers hold for one import only, so this is never stored.
 *
 * @param alongM from the edge's base node; exactly 0 or {@code lengthM} at a junction
 * @param offsetM from the position to that point
 */
public record RoadPoint(int edge, double alongM, double lengthM, double offsetM) {}
