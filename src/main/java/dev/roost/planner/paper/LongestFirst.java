package dev.roost.planner.paper;

import dev.roost.planner.Itinerary.Flight;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Algorithm 6: hands the longest route left to the drone that is free first. */
final class LongestFirst {
    private LongestFirst() {}

    /** @param readyS when each drone can first launch */
    static List<Flight> allocate(List<FlightRoute> routes, double[] readyS, double swapS) {
        double[] freeS = readyS.clone();
        List<Flight> flights = new ArrayList<>();
        List<FlightRoute> longestFirst = routes.stream()
                .sorted(Comparator.comparingDouble(FlightRoute::seconds).reversed())
                .toList();
        for (FlightRoute route : longestFirst) {
            int drone = 0;
            for (int other = 1; other < freeS.length; other++) {
                drone = freeS[other] < freeS[drone] ? other : drone;
            }
            flights.add(new Flight(drone, route.tasks()));
            freeS[drone] += route.seconds() + swapS;
        }
        return flights;
    }
}
