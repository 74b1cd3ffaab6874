package dev.roost.formats.export;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Circles;
import dev.roost.geo.terrain.HeightLimits;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Drive;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Plans written by hand, in metres round a stop that lies just west of the antimeridian at 70° north. */
final class Missions {
    static final Position STOP = new Position(179.99, 70);
    static final Terrain LEVEL = at -> 200;

    private Missions() {}

    record Mission(Scenario scenario, Plan plan) {
        Export export(ExportFormat format, Part part, Terrain terrain) {
            return Exports.of(
                    scenario, plan, part, format, new ExportOptions(terrain, HeightLimits.DEFAULT, Aircraft.M350));
        }

        String firstFile(ExportFormat format) {
            return new String(export(format, Part.MISSION, LEVEL).files().get(0).content(), StandardCharsets.UTF_8);
        }
    }

    static Position at(double eastM, double northM) {
        return new LocalProjection(Surface.EARTH, STOP).toPosition(new Coordinate(eastM, northM));
    }

    static Task task(String id, double eastM, double northM, double dwellS) {
        return new Task(id, at(eastM, northM), dwellS, 0, null, false, Map.of("name", "=1+1 <b>&"));
    }

    /** One stop, with a drone for each list of tasks, inside the hole of a zone. */
    static Mission flying(List<List<Task>> sorties) {
        List<Sortie> flown = new ArrayList<>();
        for (List<Task> tasks : sorties) {
            List<Waypoint> waypoints = new ArrayList<>(List.of(new Waypoint(STOP, 0, null)));
            tasks.forEach(task -> waypoints.add(new Waypoint(task.at(), 1000.0 * waypoints.size(), task.id())));
            waypoints.add(new Waypoint(STOP, 1000.0 * waypoints.size(), null));
            flown.add(new Sortie(flown.size() + 1, waypoints));
        }
        NoFlyZone zone = new NoFlyZone("Ring", List.of(Circles.around(STOP, 9000), Circles.around(STOP, 8000)));
        Scenario scenario = new Scenario(
                "Línea 7/../Nord",
                Crs.WGS84,
                at(-500, 0),
                null,
                Fleet.of(2, 12, 100_000, 10),
                ParkingRules.of(List.of(new Parking("p", STOP))),
                sorties.stream().flatMap(List::stream).toList(),
                new Airspace(List.of(zone), Wind.CALM));
        List<Drive> drives = List.of(
                new Drive(0, 0, 500, List.of(scenario.base(), STOP), List.of()),
                new Drive(0, 0, 500, List.of(STOP, scenario.base()), List.of()));
        return new Mission(
                scenario, new Plan("roost", 0, 1000, 0, drives, List.of(new Stop("p", STOP, 0, 0, flown)), List.of()));
    }

    static Mission usual() {
        return flying(List.of(List.of(task("far", 5000, 0, 45)), List.of(task("near", 0, 300, 0))));
    }
}
