package dev.roost.execution;

import dev.roost.model.Parking;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Waypoint;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Flight;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts the rest of a published plan into a problem's numbers. What no longer holds, such as a moved task, a closed
 * place or a sortie too long for a changed battery, is dropped, and the planner finds those tasks unplanned.
 */
final class StandingItinerary {

    private final ProblemData data;
    private final Start start;
    private final List<Parking> candidates;
    private final Map<String, Integer> taskNumbers = new HashMap<>();

    StandingItinerary(ProblemData data, Start start, List<Parking> candidates) {
        this.data = data;
        this.start = start;
        this.candidates = candidates;
        for (int task = 0; task < data.taskCount(); task++) {
            taskNumbers.put(data.task(task).id(), task);
        }
    }

    Itinerary remainderOf(Snapshot now) {
        List<Halt> halts = new ArrayList<>();
        List<Stop> stops = now.plan().stops();
        for (int index = now.stopsLeftBehind(); index < stops.size(); index++) {
            Stop stop = stops.get(index);
            int candidate = candidates.indexOf(new Parking(stop.parking(), stop.at()));
            boolean isCurrent = start.isParked() && index == now.stopsLeftBehind();
            List<Flight> flights = new ArrayList<>(isCurrent ? flightsUnderWay(now) : List.of());
            if (candidate >= 0) {
                stop.sorties().stream()
                        .filter(sortie -> sortie.launchS() >= now.nowS())
                        .map(sortie -> flight(sortie, candidate))
                        .filter(flight -> !flight.tasks().isEmpty())
                        .forEach(flights::add);
            }
            if (isCurrent || !flights.isEmpty()) {
                halts.add(new Halt(candidate, flights));
            }
        }
        return new Itinerary(halts);
    }

    private List<Flight> flightsUnderWay(Snapshot now) {
        List<Flight> flights = new ArrayList<>();
        for (Airborne aloft : now.airborne()) {
            int drone = aloft.sortie().drone() - 1;
            Start.Drone state = start.drones().get(drone);
            flights.add(new Flight(drone, stillFlyable(aloft.ahead(), state, start.parkedAt())));
        }
        return flights;
    }

    private Flight flight(Sortie sortie, int candidate) {
        int drone = (sortie.drone() - 1) % start.drones().size();
        return new Flight(drone, stillFlyable(sortie.waypoints(), data.launchedAt(candidate, drone), candidate));
    }

    private List<Integer> stillFlyable(List<Waypoint> waypoints, Start.Drone drone, int candidate) {
        List<Integer> tasks = new ArrayList<>();
        for (Waypoint waypoint : waypoints) {
            Integer task = taskNumbers.get(waypoint.task());
            if (task != null && data.task(task).at().equals(waypoint.at()) && data.reaches(candidate, task)) {
                tasks.add(task);
            }
        }
        return data.flyablePart(drone, tasks, candidate);
    }
}
