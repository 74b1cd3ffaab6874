package dev.roost.execution.live;

import dev.roost.geo.Surface;
import dev.roost.model.Drive;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** Makes plans from the parts of others. */
final class Plans {
    private Plans() {}

    static Plan of(String strategy, List<Drive> drives, List<Stop> stops, List<Unserved> unserved, Surface surface) {
        double flownM = stops.stream()
                .flatMap(stop -> stop.sorties().stream())
                .mapToDouble(sortie -> surface.length(path(sortie)))
                .sum();
        double drivenM = drives.stream().mapToDouble(Drive::distanceM).sum();
        return new Plan(strategy, drives.get(drives.size() - 1).arriveS(), drivenM, flownM, drives, stops, unserved);
    }

    /** The drives and totals stay as they were. */
    static Plan withStops(Plan plan, List<Stop> stops) {
        return new Plan(
                plan.strategy(), plan.totalS(), plan.truckM(), plan.droneM(), plan.drives(), stops, plan.unserved());
    }

    static Stop withSorties(Stop stop, List<Sortie> sorties) {
        return new Stop(stop.parking(), stop.at(), stop.arriveS(), stop.departS(), sorties);
    }

    static Plan mapSorties(Plan plan, UnaryOperator<Sortie> change) {
        return withStops(
                plan,
                plan.stops().stream()
                        .map(stop -> withSorties(
                                stop, stop.sorties().stream().map(change).toList()))
                        .toList());
    }

    static Plan renumbered(Plan plan, IntUnaryOperator number) {
        return mapSorties(plan, sortie -> new Sortie(number.applyAsInt(sortie.drone()), sortie.waypoints()));
    }

    static List<Position> path(Sortie sortie) {
        return sortie.waypoints().stream().map(Waypoint::at).toList();
    }

    /** The same path, without the visits to some tasks. */
    static Sortie skipping(Sortie sortie, BiPredicate<String, Position> isSkipped) {
        List<Waypoint> waypoints = new ArrayList<>();
        for (Waypoint waypoint : sortie.waypoints()) {
            String task = waypoint.task();
            waypoints.add(task != null && isSkipped.test(task, waypoint.at()) ? waypoint.withTask(null) : waypoint);
        }
        return new Sortie(sortie.drone(), waypoints);
    }

    /** May be asked for the task of any waypoint, null included. */
    static Map<String, Task> byId(List<Task> tasks) {
        Map<String, Task> byId = new HashMap<>();
        tasks.forEach(task -> byId.put(task.id(), task));
        return byId;
    }
}
