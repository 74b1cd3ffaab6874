package dev.roost.formats.export;

import dev.roost.geo.terrain.FlightPath;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sortie ready to be written.
 *
 * @param stop counted from 1, as is {@code number} within it
 * @param steps the points of the path, with what happens at each
 */
public record Flight(int stop, int number, int drone, FlightPath path, List<Step> steps) {
    /** A point to fly to at a height above the launch point, and the time to hover there. */
    public record Step(
            Position at,
            double heightM,
            double atS,
            double holdS,
            @Nullable Task task) {
        Step movedTo(Position place, double newHeightM, double newHoldS) {
            return new Step(place, newHeightM, atS, newHoldS, null);
        }
    }

    static Flight of(int stop, int number, Sortie sortie, FlightPath path, Map<String, Task> tasks) {
        List<Step> steps = new ArrayList<>();
        List<FlightPath.Point> added = new ArrayList<>();
        double lastM = 0;
        for (FlightPath.Point point : path.points()) {
            if (point.waypoint() == FlightPath.Point.ADDED) {
                added.add(point);
                continue;
            }
            Waypoint waypoint = sortie.waypoints().get(point.waypoint());
            double leftS = steps.isEmpty()
                    ? 0
                    : steps.get(steps.size() - 1).atS()
                            + steps.get(steps.size() - 1).holdS();
            for (FlightPath.Point between : added) {
                double share = (between.alongM() - lastM) / (point.alongM() - lastM);
                steps.add(new Step(between.at(), between.heightM(), leftS + share * (waypoint.atS() - leftS), 0, null));
            }
            Task task = waypoint.task() == null ? null : tasks.get(waypoint.task());
            steps.add(new Step(point.at(), point.heightM(), waypoint.atS(), task == null ? 0 : task.dwellS(), task));
            added.clear();
            lastM = point.alongM();
        }
        return new Flight(stop, number, sortie.drone(), path, List.copyOf(steps));
    }

    public String title() {
        return "Stop " + stop + ", sortie " + number;
    }

    Step launch() {
        return steps.get(0);
    }

    Step landing() {
        return steps.get(steps.size() - 1);
    }

    /** The height above the sea, or null where the launch point's is unknown. */
    @Nullable
    Double altitudeM(Step step) {
        return path.launchGroundM() == null ? null : path.launchGroundM() + step.heightM();
    }

    String terrain() {
        return path.isTerrainKnown() ? "known" : path.leastAboveGroundM() == null ? "unknown" : "partly unknown";
    }
}
