package dev.roost.planner;

import dev.roost.planner.Itinerary.Halt;
import java.util.Collections;
import java.util.List;

/**
 * The truck and the drones at the moment of planning. Times count from that moment.
 *
 * @param parkedAt the candidate where the truck stands, or {@link #ON_THE_ROAD}
 */
public record Start(int parkedAt, List<Drone> drones) {
    public static final int ON_THE_ROAD = -1;
    private static final int ON_THE_TRUCK = -1;

    public Start {
        drones = List.copyOf(drones);
    }

    /** On the road, or at the base, with every drone ready. */
    public static Start fresh(int drones) {
        return new Start(ON_THE_ROAD, Collections.nCopies(drones, Drone.onTruck(0)));
    }

    public boolean isParked() {
        return parkedAt != ON_THE_ROAD;
    }

    /**
     * Whether a flight of an itinerary's first halt is the rest of one in the air. That is so of each airborne drone's
     * first flight, even if it is only the way home.
     */
    public boolean isUnderWay(Halt first, int flightIndex) {
        int drone = first.flights().get(flightIndex).drone();
        boolean isUnderWay = isParked() && drones.get(drone).isAirborne();
        for (int earlier = 0; earlier < flightIndex && isUnderWay; earlier++) {
            isUnderWay = first.flights().get(earlier).drone() != drone;
        }
        return isUnderWay;
    }

    /**
     * One drone's state.
     *
     * @param readyS when it can launch or, in the air, leave its point
     * @param point where it is in the air
     * @param batteryS the flying time it has left at {@code readyS}, in the air, once its landing is set aside
     * @param waypoints how many its sortie has so far, the one at {@code point} included
     */
    public record Drone(double readyS, int point, double batteryS, int waypoints) {
        public static Drone onTruck(double readyS) {
            return new Drone(readyS, ON_THE_TRUCK, 0, 0);
        }

        public boolean isAirborne() {
            return point != ON_THE_TRUCK;
        }
    }
}
