package dev.roost.planner;

import dev.roost.geo.FlightTimes;
import dev.roost.model.Fleet;

/** The limits on a sortie that are not its battery: the number of its waypoints, and the radius round its turns. */
public record SortieLimits(FlightTimes flight, int mostWaypoints, double radiusM) {
    /** More than any fleet allows, and small enough to add up. */
    static final int TOO_MANY = 1 << 20;

    public static SortieLimits of(Fleet fleet, FlightTimes flight) {
        return new SortieLimits(flight, Math.min(fleet.mostWaypoints(), TOO_MANY - 1), fleet.radiusM());
    }

    /** Whether a sortie's legs must be looked at one by one. Otherwise its number of tasks settles it. */
    public boolean dependOnLegs() {
        return flight.hasZones() && (mostWaypoints < TOO_MANY - 1 || radiusM < Double.POSITIVE_INFINITY);
    }

    /** A count of waypoints after one more leg, flown from a truck at a point. A leg past the radius is too many. */
    public int afterLeg(int waypoints, int from, int to, int truck) {
        int turns = flight.turnsWithin(from, to, truck, radiusM);
        return turns < 0 ? TOO_MANY : Math.min(TOO_MANY, waypoints + turns + 1);
    }
}
