package dev.roost.formats.photos.matching;

import dev.roost.formats.photos.Photo;
import dev.roost.geo.LocalProjection;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A task as it lay before a camera. A misfit is a sum of squared errors, each over its usual size: 0 is a perfect fit,
 * 9 as bad as a sound photo gets, and over 25 no fit at all.
 *
 * @param eastM from the camera to the task
 */
record Sight(Photo photo, Task task, double eastM, double northM) {
    static final double SOUND = 9;
    static final double WORST = 25;

    /** A camera tilted further down than this looks at what is below it, wherever it is turned. */
    static final double STEEP_DEG = -80;

    /** One that is tilted less than this never meets the ground nearby. */
    private static final double LEVEL_DEG = -5;

    private static final double PLANNED_M = 3;
    private static final double PLACE_M = 4;
    private static final double UNAIMED_M = 6;
    private static final double HEADING_DEG = 6;
    private static final double PITCH_DEG = 2;
    private static final double HEIGHT_M = 6;
    private static final double USUAL_HEIGHT_M = 70;
    private static final double HIGHEST_M = 140;

    /** How much higher or lower than the launch point a task's ground may plausibly be. */
    private static final double RELIEF_M = 80;

    /** Standing just where a pattern says, and facing as it says, is unlikely by chance. */
    private static final double PLANNED_BONUS = 7;

    static Sight of(Photo photo, Task task, LocalProjection fromCamera) {
        Coordinate offset = fromCamera.toMetres(task.at());
        return new Sight(photo, task, offset.x, offset.y);
    }

    static boolean isOblique(Photo photo) {
        return photo.pitchDeg() != null && photo.pitchDeg() > STEEP_DEG;
    }

    static double angleBetween(double aDeg, double bDeg) {
        return Math.abs(Math.IEEEremainder(aDeg - bDeg, 360));
    }

    double distanceM() {
        return Math.hypot(eastM, northM);
    }

    /** From the task to the camera, as a shot has it. */
    double bearingDeg() {
        return Math.toDegrees(Math.atan2(-eastM, -northM));
    }

    /** The better of two readings: that it is one of the task's own shots, or that a pilot aimed at the task. */
    double misfit() {
        double best = byAim();
        for (Shot shot : task.capture().shots()) {
            best = shot.distanceM() > 0 ? Math.min(best, asSideShot(shot)) : best;
        }
        return best;
    }

    /** Which of the task's shots it was taken nearest to. */
    int nearestShot() {
        List<Shot> shots = task.capture().shots();
        return IntStream.range(0, shots.size())
                .boxed()
                .min(Comparator.comparingDouble(shot -> metresFrom(shots.get(shot))))
                .orElse(0);
    }

    double metresFrom(Shot shot) {
        double bearing = Math.toRadians(shot.bearingDeg());
        return Math.hypot(eastM + shot.distanceM() * Math.sin(bearing), northM + shot.distanceM() * Math.cos(bearing));
    }

    private double asSideShot(Shot shot) {
        double misfit = squared(metresFrom(shot) / PLANNED_M);
        Double heading = photo.headingDeg();
        Double pitch = photo.pitchDeg();
        if (heading != null) {
            misfit += squared(angleBetween(heading, shot.bearingDeg() + 180) / HEADING_DEG);
        }
        if (pitch != null) {
            // The height in a photo counts from the launch point, so it may cast doubt on a planned shot, but no more.
            double dropM = shot.distanceM() * Math.tan(Math.toRadians(-pitch));
            misfit += squared(outside(dropM, -task.heightM(), HIGHEST_M) / HEIGHT_M);
            misfit += Math.min(PLANNED_BONUS - 2, heightMisfit(shot.distanceM(), pitch));
        }
        return heading == null ? misfit : misfit - (pitch == null ? PLANNED_BONUS / 2 : PLANNED_BONUS);
    }

    private double byAim() {
        Double heading = photo.headingDeg();
        Double pitch = photo.pitchDeg();
        double below = squared(distanceM() / UNAIMED_M);
        if (heading == null) {
            return pitch == null || isOblique(photo)
                    ? below + (pitch == null ? 0 : SOUND)
                    : squared(distanceM() / PLACE_M);
        }
        double aheadM = eastM * Math.sin(Math.toRadians(heading)) + northM * Math.cos(Math.toRadians(heading));
        double asideM = eastM * Math.cos(Math.toRadians(heading)) - northM * Math.sin(Math.toRadians(heading));
        if (pitch != null && !isOblique(photo)) {
            double heightM = photo.heightM() == null ? USUAL_HEIGHT_M : Math.min(HIGHEST_M, photo.heightM());
            double aimedM = Math.max(0, heightM - task.heightM() / 2) * Math.tan(Math.toRadians(90 + pitch));
            return squared(Math.hypot(aheadM - aimedM, asideM) / PLACE_M);
        }
        double aside = aheadM <= 0
                ? Double.POSITIVE_INFINITY
                : squared(asideM / Math.hypot(PLACE_M, aheadM * Math.toRadians(HEADING_DEG)));
        if (pitch == null || pitch > LEVEL_DEG) {
            // Nothing says how far off the subject is, so the nearer task is the likelier.
            double ahead = aside + 1 + squared(aheadM / 30);
            return pitch == null ? Math.min(below, ahead + 3) : ahead;
        }
        return aside + heightMisfit(aheadM, pitch);
    }

    /** How far above or below the thing the line of sight passes. It grows slowly, since the ground is not level. */
    private double heightMisfit(double aheadM, double pitchDeg) {
        double slope = Math.tan(Math.toRadians(-pitchDeg));
        double dropM = aheadM * slope;
        Double heightM = photo.heightM();
        if (heightM == null) {
            return squared(outside(dropM, 0, HIGHEST_M) / HEIGHT_M) + squared(aheadM / 60);
        }
        double missM = outside(heightM - dropM, 0, task.heightM());
        double usualM = Math.hypot(HEIGHT_M, aheadM * (1 + slope * slope) * Math.toRadians(PITCH_DEG));
        return Math.hypot(missM, missM / Math.max(slope, 0.01)) > 2 * RELIEF_M || missM > RELIEF_M
                ? Double.POSITIVE_INFINITY
                : 4 * Math.log1p(squared(missM / usualM) / 3);
    }

    private static double outside(double value, double least, double most) {
        return Math.max(0, Math.max(least - value, value - most));
    }

    private static double squared(double value) {
        return value * value;
    }
}
