package dev.roost.execution.live;

import dev.roost.execution.Airborne;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Airspace;
import dev.roost.model.Fleet;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.planner.FlightModel;
import java.util.HashMap;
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

    /** The sortie of a drone that makes no more visits. That is never longer than the rest of it would have been. */
    Sortie recalled(Airborne drone, Scenario scenario, Terrain terrain) {
        boolean isHomeward = drone.ahead().stream().allMatch(waypoint -> waypoint.task() == null);
        return isHomeward
                ? drone.sortie()
                : new ChangedAirspace(drone, this, appliedTo(scenario), new HashMap<>()).recalled(terrain);
    }

    /** The wind is put aside first, since a scenario refuses one that its fleet cannot beat. */
    Scenario appliedTo(Scenario scenario) {
        return scenario.withAirspace(Airspace.OPEN).withFleet(fleet).withAirspace(airspace);
    }
}
