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
import dev.roost.planner.FlightModel;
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
        return new Sortie(
                sortie.drone(),
                FlightModel.retimed(sortie.waypoints(), launchS, fleet, airspace.wind(), surface, tasks));
    }

    /** The sortie of a drone that turns for the truck now. That is never longer than the rest of it would have been. */
    Sortie recalled(Airborne drone, Scenario scenario) {
        if (drone.ahead().stream().allMatch(waypoint -> waypoint.task() == null)) {
            return drone.sortie();
        }
        List<Waypoint> waypoints = new ArrayList<>(drone.flownToHere());
        Position truck = waypoints.get(0).at();
        FlightTimes times = new Sky(appliedTo(scenario)).between(List.of(drone.at(), truck));
        waypoints.addAll(new FlightModel(fleet, times, List.of()).waypoints(0, drone.freeS(), List.of(1)));
        return new Sortie(drone.sortie().drone(), waypoints);
    }

    /** The wind is put aside first, since a scenario refuses one that its fleet cannot beat. */
    Scenario appliedTo(Scenario scenario) {
        return scenario.withAirspace(Airspace.OPEN).withFleet(fleet).withAirspace(airspace);
    }
}
