package dev.roost.execution;

import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A drone in the air.
 *
 * @param passed how many of the sortie's waypoints are behind it
 * @param freeS when it can leave {@code at}: now, or at the end of the dwell it is in
 */
public record Airborne(Sortie sortie, int passed, Position at, double freeS) {

    static Airborne of(Sortie sortie, double nowS, Surface surface, ToDoubleFunction<String> dwellOfTask) {
        List<Waypoint> waypoints = sortie.waypoints();
        int passed =
                (int) waypoints.stream().filter(point -> point.atS() < nowS).count();
        Waypoint last = waypoints.get(passed - 1);
        Waypoint next = waypoints.get(passed);
        String task = last.task();
        double leavesS = last.atS() + (task == null ? 0 : dwellOfTask.applyAsDouble(task));
        if (nowS <= leavesS) {
            return new Airborne(sortie, passed, last.at(), leavesS);
        }
        double share = (nowS - leavesS) / (next.atS() - leavesS);
        return new Airborne(sortie, passed, surface.between(last.at(), next.at(), share), nowS);
    }

    public List<Waypoint> flown() {
        return sortie.waypoints().subList(0, passed);
    }

    public List<Waypoint> ahead() {
        return sortie.waypoints().subList(passed, sortie.waypoints().size());
    }

    /** The sortie's waypoints so far, if it were to turn here. */
    public List<Waypoint> flownToHere() {
        List<Waypoint> waypoints = new ArrayList<>(flown());
        if (!waypoints.get(passed - 1).at().equals(at)) {
            waypoints.add(new Waypoint(at, freeS, null));
        }
        return waypoints;
    }

    /** The plannable flying time left at a moment of this sortie. */
    public double batteryS(double enduranceS, double timeS) {
        return enduranceS - (timeS - sortie.launchS());
    }
}
