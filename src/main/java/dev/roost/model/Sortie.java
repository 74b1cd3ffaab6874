package dev.roost.model;

import java.util.List;
import java.util.Objects;

/** One flight on one battery, from launch to landing. Drones are numbered from 1. */
public record Sortie(int drone, List<Waypoint> waypoints) {
    public Sortie {
        waypoints = List.copyOf(waypoints);
        if (waypoints.size() < 2) {
            throw new BadInputException("a sortie needs at least two waypoints: its launch and its landing");
        }
    }

    public double launchS() {
        return waypoints.get(0).atS();
    }

    public double landingS() {
        return waypoints.get(waypoints.size() - 1).atS();
    }

    /** The ids of the tasks visited, in order. */
    public List<String> tasks() {
        return waypoints.stream().map(Waypoint::task).filter(Objects::nonNull).toList();
    }

    /** Whether it was planned for real flight: it then begins by rising from the truck, and ends by coming down on it. */
    public boolean hasHeights() {
        return waypoints.stream().allMatch(waypoint -> waypoint.heightM() != null);
    }
}
