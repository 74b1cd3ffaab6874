package dev.roost.formats.export;

import dev.roost.formats.FileLimits;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Band;
import dev.roost.geo.terrain.FlightPath;
import dev.roost.geo.terrain.Heights;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a plan's sorties their heights. Each of a stop's drones has a band of its own, whenever it is launched. */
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
        return of(scenario, plan, part, format, options, path -> path);
    }

    /** For files, which have no use for the profiles that take most of a flight's memory. */
    static List<Flight> withoutProfiles(
            Scenario scenario, Plan plan, Part part, ExportFormat format, ExportOptions options) {
        return of(scenario, plan, part, format, options, FlightPath::withoutProfile);
    }

    private static List<Flight> of(
            Scenario scenario,
            Plan plan,
            Part part,
            ExportFormat format,
            ExportOptions options,
            UnaryOperator<FlightPath> kept) {
        requireEarth(scenario, format);
        Map<String, Task> tasks = tasksOf(scenario, plan, part);
        ToIntFunction<Flight> points = flight -> pointsIn(format, flight);
        List<Flight> flights = new ArrayList<>();
        for (int stopNumber : part.stops(plan)) {
            Stop stop = plan.stops().get(stopNumber - 1);
            List<Integer> drones = stop.sorties().stream()
                    .map(Sortie::drone)
                    .distinct()
                    .sorted()
                    .toList();
            for (int number : part.sorties(stop)) {
                Sortie sortie = stop.sorties().get(number - 1);
                Band band = options.limits().band(drones.indexOf(sortie.drone()), drones.size());
                Heights heights = new Heights(places(sortie), options.terrain(), options.limits(), band);
                flights.add(fitting(
                        heights.paths().map(kept).map(path -> Flight.of(stopNumber, number, sortie, path, tasks)),
                        points,
                        scenario.fleet().mostWaypoints(),
                        mostPoints(format)));
            }
        }
        return flights;
    }

    private static List<Position> places(Sortie sortie) {
        return sortie.waypoints().stream().map(Waypoint::at).toList();
    }

    /** The first within both limits; failing that, the first that the format can hold; failing that, the last. */
    private static Flight fitting(
            Stream<Flight> choices, ToIntFunction<Flight> points, int fleetsLimit, int formatsLimit) {
        List<Flight> tried = new ArrayList<>();
        for (Iterator<Flight> each = choices.iterator(); each.hasNext(); ) {
            Flight flight = each.next();
            if (points.applyAsInt(flight) <= Math.min(fleetsLimit, formatsLimit)) {
                return flight;
            }
            tried.add(flight);
        }
        return tried.stream()
                .filter(flight -> points.applyAsInt(flight) <= formatsLimit)
                .findFirst()
                .orElse(tried.get(tried.size() - 1));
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
