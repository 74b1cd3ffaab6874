package dev.roost.formats.export;

import dev.roost.formats.FileLimits;
import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A plan's sorties as flights, and how many points a format needs and takes for one. */
public final class Flights {
    private Flights() {}

    /** The flights as a format's files have them; with {@link ExportFormat#QGC}, bound only by the fleet's limit. */
    public static List<Flight> of(Scenario scenario, Plan plan, Part part, ExportFormat format, ExportOptions options) {
        part.requireIn(plan);
        double flownM = 0;
        for (int number : part.stops(plan)) {
            Stop stop = plan.stops().get(number - 1);
            for (int sortie : part.sorties(stop)) {
                flownM +=
                        Surface.of(scenario.crs()).length(places(stop.sorties().get(sortie - 1)));
            }
        }
        FileLimits.PROFILE_KM.require((long) (flownM / 1000));
        return new FlightBuilder(scenario, plan, part, format, options).flights(path -> path);
    }

    private static List<Position> places(Sortie sortie) {
        return sortie.waypoints().stream().map(Waypoint::at).toList();
    }

    static int pointsIn(ExportFormat format, Flight flight) {
        return switch (format) {
            case LITCHI -> Litchi.steps(flight).size();
            case DJI -> Steps.apart(flight.steps()).size();
            default -> flight.steps().size();
        };
    }

    /** MAVLink and WPML count in 16 bits. */
    static int mostPoints(ExportFormat format) {
        return format == ExportFormat.LITCHI ? Litchi.MOST_POINTS : 65_000;
    }

    static void requireEarth(Scenario scenario, ExportFormat format) {
        if (scenario.crs() == Crs.PLANE) {
            throw new BadInputException("this scenario is on a plane, and " + format.title()
                    + " needs places on the Earth; export it as csv, or plan it in longitude and latitude");
        }
    }

    /** The scenario's tasks by id, once it is sure that the plan belongs to them. */
    static Map<String, Task> tasksOf(Scenario scenario, Plan plan, Part part) {
        part.requireIn(plan);
        plan.drives()
                .forEach(drive -> drive.path().forEach(at -> scenario.crs().requireValid("a drive of the plan", at)));
        plan.stops().forEach(stop -> scenario.crs().requireValid("a stop of the plan", stop.at()));
        Map<String, Task> tasks = scenario.tasks().stream().collect(Collectors.toMap(Task::id, task -> task));
        for (Sortie sortie : plan.sorties()) {
            for (Waypoint waypoint : sortie.waypoints()) {
                scenario.crs().requireValid("a waypoint of the plan", waypoint.at());
                if (waypoint.task() != null && !tasks.containsKey(waypoint.task())) {
                    throw new BadInputException(
                            "the plan visits \"" + waypoint.task() + "\", which is not in this scenario");
                }
            }
        }
        return tasks;
    }
}
