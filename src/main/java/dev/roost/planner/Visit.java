package dev.roost.planner;

import dev.roost.geo.Sky;
import dev.roost.geo.shots.ShotPath;
import dev.roost.geo.terrain.TerrainFollowing;
import dev.roost.model.Fleet;
import dev.roost.model.RealFlight;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a drone does at a point where it stops.
 *
 * @param holdS how long it stays once it has stopped
 * @param isPlainDwell whether a plan need not say that
 * @param waypoints how many its shots add to a flight file
 * @param asideM how far they take it from the point
 * @param lowestM how far up, at the least and at the most
 */
record Visit(
        @Nullable String task,
        double brakeS,
        double holdS,
        boolean isPlainDwell,
        int waypoints,
        double asideM,
        double lowestM,
        double highestM) {
    static final Visit NONE = new Visit(null, 0, 0, true, 0, 0, 0, 0);

    /** Without its shots. */
    static Visit of(Task task, Fleet fleet) {
        RealFlight real = fleet.flight();
        return new Visit(task.id(), real == null ? 0 : real.brakeS(), fleet.holdS(task), real == null, 0, 0, 0, 0);
    }

    static Visit of(Task task, Fleet fleet, Sky sky, @Nullable TerrainFollowing following) {
        Visit plain = of(task, fleet);
        if (task.capture().shots().isEmpty()) {
            return plain;
        }
        ShotPath path = ShotPath.of(task, fleet, sky, following);
        return new Visit(
                task.id(),
                plain.brakeS,
                Math.max(plain.holdS, path.seconds()),
                false,
                path.waypoints(),
                path.steps().stream()
                        .map(ShotPath.Step::shot)
                        .filter(Objects::nonNull)
                        .mapToDouble(Shot::distanceM)
                        .reduce(0, Math::max),
                path.steps().stream().mapToDouble(ShotPath.Step::riseM).reduce(0, Math::min),
                path.steps().stream().mapToDouble(ShotPath.Step::riseM).reduce(0, Math::max));
    }

    /** As a plan has it. One from another program may not say what stopping costs, and then the fleet does. */
    static Visit of(Waypoint waypoint, @Nullable Task task, Fleet fleet) {
        return task != null && waypoint.holdS() == 0
                ? of(task, fleet)
                : new Visit(waypoint.task(), waypoint.brakeS(), waypoint.holdS(), false, 0, 0, 0, 0);
    }

    Waypoint at(Waypoint reached) {
        return new Waypoint(
                reached.at(), reached.atS() + brakeS, task, reached.heightM(), brakeS, isPlainDwell ? 0 : holdS);
    }
}
