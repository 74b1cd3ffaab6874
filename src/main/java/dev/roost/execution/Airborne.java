package dev.roost.execution;

import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A drone in the air.
 *
 * @param passed how many of the sortie's waypoints are behind it
 * @param freeS when it can leave {@code at}: now, or at the end of the dwell, the first climb or the stopping it is in
 * @param heightM above the launch point at {@code freeS}; null in level flight
 */
public record Airborne(
        Sortie sortie,
        int passed,
        Position at,
        double freeS,
        @Nullable Double heightM) {
    public Airborne(Sortie sortie, int passed, Position at, double freeS) {
        this(sortie, passed, at, freeS, null);
    }

    static Airborne of(Sortie sortie, double nowS, Scenario scenario) {
        List<Waypoint> waypoints = sortie.waypoints();

        int reached =
                (int) waypoints.stream().filter(point -> point.atS() < nowS).count();
        int passed = sortie.hasHeights() ? Math.max(reached, Math.min(2, waypoints.size() - 1)) : reached;
        Waypoint last = waypoints.get(passed - 1);
        Waypoint next = waypoints.get(passed);
        Task visited = scenario.tasks().stream()
                .filter(task -> task.id().equals(last.task()))
                .findFirst()
                .orElse(null);
        double leavesS = last.atS() + last.stayS(visited);
        if (nowS <= leavesS) {
            return new Airborne(sortie, passed, last.at(), leavesS, last.heightM());
        }
        double reachesS = next.atS() - next.brakeS();
        if (nowS > reachesS) {
            return new Airborne(sortie, passed, next.at(), next.atS(), next.heightM());
        }
        double share = (nowS - leavesS) / (reachesS - leavesS);
        Double heightM = last.heightM() == null || next.heightM() == null
                ? null
                : last.heightM() + share * (next.heightM() - last.heightM());
        return new Airborne(
                sortie, passed, Surface.of(scenario.crs()).between(last.at(), next.at(), share), nowS, heightM);
    }

    public List<Waypoint> flown() {
        return sortie.waypoints().subList(0, passed);
    }

    public List<Waypoint> ahead() {
        return sortie.waypoints().subList(passed, sortie.waypoints().size());
    }

    /** Where it is free to turn. */
    public Waypoint here() {
        Waypoint next = ahead().get(0);
        return new Waypoint(at, freeS, null, heightM, freeS == next.atS() ? next.brakeS() : 0, 0);
    }

    /** The sortie's waypoints so far, if it were to turn here. */
    public List<Waypoint> flownToHere() {
        List<Waypoint> waypoints = new ArrayList<>(flown());
        if (!waypoints.get(passed - 1).at().equals(at) || here().brakeS() > 0) {
            waypoints.add(here());
        }
        return waypoints;
    }

    /** Whether it is coming down on the truck, so that nothing is left to decide. */
    public boolean isLanding() {
        return heightM != null && passed == sortie.waypoints().size() - 1;
    }

    /** The plannable flying time left at a moment of this sortie. */
    public double batteryS(double enduranceS, double timeS) {
        return enduranceS - (timeS - sortie.launchS());
    }
}
