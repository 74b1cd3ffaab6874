package dev.roost.planner.search.urgent;

import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import dev.roost.planner.Stopwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Halts that must be flown first, put as a new start for the search: the truck stands at the last of them, and each
 * drone that flew there hovers at its last task with the battery it has left.
 */
final class UrgentPrefix {
    private final ProblemData data;
    private final List<Halt> halts;
    private final Start start;

    /** For each drone, which of the last halt's flights it may go on with, or -1. */
    private final int[] openFlights;

    UrgentPrefix(ProblemData data, Start before, List<Halt> halts) {
        this.data = data;
        this.halts = halts;
        Stopwatch watch = new Stopwatch(data, before);
        halts.forEach(watch::run);
        Halt last = halts.get(halts.size() - 1);
        int truck = data.pointOf(last.candidate());
        openFlights = new int[before.drones().size()];
        List<Start.Drone> drones = new ArrayList<>();
        for (int drone = 0; drone < openFlights.length; drone++) {
            List<Integer> flown = last.flights().stream().map(Flight::drone).toList();
            openFlights[drone] = flown.lastIndexOf(drone);
            if (openFlights[drone] < 0) {
                drones.add(Start.Drone.onTruck(watch.readyS(drone)));
                continue;
            }
            Start.Drone was = before.drones().get(drone);
            boolean wasUnderWay = halts.size() == 1 && before.isUnderWay(last, openFlights[drone]);
            List<Integer> tasks = last.flights().get(openFlights[drone]).tasks();
            Start.Drone hovering =
                    data.after(wasUnderWay ? was : data.launchedAt(last.candidate(), drone), tasks, last.candidate());
            double freeS = watch.landingS(drone)
                    - data.flightModel().descentS(drone)
                    - data.flightModel().seconds(hovering.point(), truck);
            drones.add(new Start.Drone(freeS, hovering.point(), hovering.batteryS(), hovering.waypoints()));
        }
        this.start = new Start(last.candidate(), drones);
    }

    Start start() {
        return start;
    }

    /** Standing halts as they look from the new start, without the prefix's tasks or any that no longer fit. */
    List<Halt> remainder(List<Halt> standing, Set<Halt> locked) {
        Set<Integer> served =
                halts.stream().flatMap(halt -> halt.tasks().stream()).collect(Collectors.toSet());
        List<Halt> remainder = new ArrayList<>();
        List<Flight> here = null;
        for (Halt halt : standing) {
            List<Flight> flights = halt.flights().stream()
                    .map(flight -> new Flight(
                            flight.drone(),
                            flight.tasks().stream()
                                    .filter(task -> !served.contains(task))
                                    .toList()))
                    .map(flight -> new Flight(
                            flight.drone(),
                            data.flyablePart(
                                    data.launchedAt(halt.candidate(), flight.drone()),
                                    flight.tasks(),
                                    halt.candidate())))
                    .filter(flight -> !flight.tasks().isEmpty())
                    .toList();
            if (here == null && halt.candidate() == start.parkedAt() && !locked.contains(halt)) {
                here = flights;
            } else if (!flights.isEmpty()) {
                remainder.add(new Halt(halt.candidate(), flights));
            }
        }
        remainder.add(0, firstHalt(here == null ? List.of() : here));
        return remainder;
    }

    /** A hovering drone goes on with its first standing flight if its battery allows, and else comes home first. */
    private Halt firstHalt(List<Flight> standing) {
        List<Flight> flights = new ArrayList<>();
        for (int drone = 0; drone < openFlights.length; drone++) {
            Start.Drone state = start.drones().get(drone);
            int number = drone;
            boolean goesOn = state.isAirborne()
                    && standing.stream()
                            .filter(flight -> flight.drone() == number)
                            .limit(1)
                            .anyMatch(flight -> data.canFly(state, flight.tasks(), start.parkedAt()));
            if (state.isAirborne() && !goesOn) {
                flights.add(new Flight(drone, List.of()));
            }
        }
        flights.addAll(standing);
        return new Halt(start.parkedAt(), flights);
    }

    /** The prefix, and then halts that were planned from its start. */
    List<Halt> followedBy(List<Halt> rest) {
        List<Flight> flights = new ArrayList<>(halts.get(halts.size() - 1).flights());
        Halt first = rest.get(0);
        for (int index = 0; index < first.flights().size(); index++) {
            Flight flight = first.flights().get(index);
            int open = openFlights[flight.drone()];
            if (start.isUnderWay(first, index)) {
                List<Integer> tasks = new ArrayList<>(flights.get(open).tasks());
                tasks.addAll(flight.tasks());
                flights.set(open, new Flight(flight.drone(), tasks));
            } else {
                flights.add(flight);
            }
        }
        List<Halt> whole = new ArrayList<>(halts.subList(0, halts.size() - 1));
        whole.add(new Halt(start.parkedAt(), flights));
        whole.addAll(rest.subList(1, rest.size()));
        return whole;
    }
}
