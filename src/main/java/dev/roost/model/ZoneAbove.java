package dev.roost.model;

/**
 * A zone that starts at or above a mission's ceiling. It is kept aside, to bar the flight once the ceiling is raised.
 *
 * @param floorM the least height above the ground at which it starts
 */
public record ZoneAbove(NoFlyZone zone, double floorM) {
    public boolean bars(double ceilingM) {
        return floorM < ceilingM;
    }
}
