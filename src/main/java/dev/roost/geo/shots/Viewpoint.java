package dev.roost.geo.shots;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a shot is taken from, and where the camera looks.
 *
 * @param pitchDeg 0 is level, and -90 straight down
 */
public record Viewpoint(Position at, double headingDeg, double pitchDeg) {
    /**
     * Where the drone is for a shot, and where its camera points.
     *
     * @param heightM the drone's, above the ground at the task
     */
    public static Viewpoint of(Task task, Shot shot, Surface surface, double heightM) {
        double pitch = StrictMath.atan2(shot.aim() * task.heightM() - heightM, shot.distanceM());
        return new Viewpoint(
                placeOf(task, shot, surface),
                (shot.bearingDeg() + 180) % 360,
                shot.distanceM() == 0 ? -90 : StrictMath.toDegrees(pitch));
    }

    public static Position placeOf(Task task, Shot shot, Surface surface) {
        if (shot.distanceM() == 0) {
            return task.at();
        }
        double bearing = StrictMath.toRadians(shot.bearingDeg());
        return new LocalProjection(surface, task.at())
                .toPosition(new Coordinate(
                        shot.distanceM() * StrictMath.sin(bearing), shot.distanceM() * StrictMath.cos(bearing)));
    }
}
