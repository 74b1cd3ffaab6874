package dev.roost.execution.live;

import dev.roost.execution.Airborne;
import dev.roost.geo.FlightTimes;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.model.Airspace;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a sortie's times follow from. A sortie keeps the figures that it was launched under. */
public record Figures(Fleet fleet, Airspace airspace) {
    public static Figures of(Scenario scenario) {
        return new Figures(scenario.fleet(), scenario.airspace());
    }

    /** The same path, flown without delay from a launch time. */
    Sortie timed(Sortie sortie, double launchS, Surface surface, Map<String, Task> tasks) {
        List<Waypoint> path = sortie.waypoints();
        // The waypoints include every turn, so each leg is straight.
        FlightTimes times = new FlightTimes(
                surface, path.stream().map(Waypoint::at).toList(), fleet.droneSpeedMps(), airspace.wind());
        List<Waypoint> waypoints = new ArrayList<>();
        double timeS = launchS;
        for (int i = 0; i < path.size(); i++) {
            timeS += i == 0 ? 0 : times.seconds(i - 1, i);
            waypoints.add(new Waypoint(path.get(i).at(), timeS, path.get(i).task()));
            Task task = tasks.get(path.get(i).task());
            timeS += task == null ? 0 : task.dwellS();
        }
        return new Sortie(sortie.drone(), waypoints);
    }

    /** The sortie of a drone that turns for the truck now. That is never longer than the rest of it would have been. */
    Sortie recalled(Airborne drone, Scenario scenario) {
        if (drone.ahead().stream().allMatch(waypoint -> waypoint.task() == null)) {
            return drone.sortie();
        }
        List<Waypoint> waypoints = new ArrayList<>(drone.flown());
        if (!waypoints.get(waypoints.size() - 1).at().equals(drone.at())) {
            waypoints.add(new Waypoint(drone.at(), drone.freeS(), null));
        }
        Position truck = waypoints.get(0).at();
        FlightTimes times = new Sky(appliedTo(scenario)).between(List.of(drone.at(), truck));
        times.turns(0, 1).forEach(turn -> waypoints.add(new Waypoint(turn.at(), drone.freeS() + turn.afterS(), null)));
        waypoints.add(new Waypoint(truck, drone.freeS() + times.seconds(0, 1), null));
        return new Sortie(drone.sortie().drone(), waypoints);
    }

    /** The wind is put aside first, since a scenario refuses one that its fleet cannot beat. */
    Scenario appliedTo(Scenario scenario) {
        return scenario.withAirspace(Airspace.OPEN).withFleet(fleet).withAirspace(airspace);
    }
}
