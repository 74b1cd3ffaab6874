package dev.roost.planner;

import dev.roost.planner.Itinerary.Flight;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * All that a planner is told: the open tasks that have arrived, and the present. It holds nothing of the future.
 *
 * <p>If the truck is parked, an itinerary begins with a halt there, in which each airborne drone's first flight
 * is the rest of the one it is on, even if that is only the way home. Tasks that it leaves out are deferred.
 *
 * @param standing what is left of the published plan, cut down to what can still be flown
 * @param arrivalsAnHour how fast tasks have been arriving since the start; 0 if too few have to tell
 */
public record Problem(Ground ground, Start start, Itinerary standing, Steadiness steadiness, double arrivalsAnHour) {

    /** Whether the truck is at the base with nothing planned. */
    public boolean isFresh() {
        return !start.isParked()
                && standing.halts().isEmpty()
                && ground.driveS(ground.startPlace(), ground.basePlace()) == 0;
    }

    /** The rest of each airborne drone's flight, as published. */
    public List<Flight> flightsUnderWay() {
        Set<Integer> seen = new HashSet<>();
        return standing.halts().stream()
                .limit(start.isParked() ? 1 : 0)
                .flatMap(halt -> halt.flights().stream())
                .filter(flight -> start.drones().get(flight.drone()).isAirborne() && seen.add(flight.drone()))
                .toList();
    }
}
