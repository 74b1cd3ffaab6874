package dev.roost.formats.export;

import dev.roost.geo.Surface;
import dev.roost.geo.shots.ShotPath;
import dev.roost.geo.shots.Viewpoint;
import dev.roost.geo.terrain.FlightPath;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Shot;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sortie ready to be written, from the top of its first climb to the start of its last descent.
 *
 * @param stop counted from 1, as is {@code number} within it
 * @param steps the points of the path, with what happens at each
 * @param hiddenM how much of it the terrain hides from the truck
 */
public record Flight(int stop, int number, int drone, FlightPath path, List<Step> steps, double hiddenM) {
    /** A point to fly to at a height above the launch point, and the time to hover there, its photos' included. */
    public record Step(
            Position at,
            double heightM,
            double atS,
            double holdS,
            @Nullable Task task,
            List<Photo> photos) {
        public Step(Position at, double heightM, double atS, double holdS, @Nullable Task task) {
            this(at, heightM, atS, holdS, task, List.of());
        }

        Step movedTo(Position place, double newHeightM, double newHoldS) {
            return new Step(place, newHeightM, atS, newHoldS, null);
        }

        Step holding(double newHoldS, List<Photo> newPhotos) {
            return new Step(at, heightM, atS, newHoldS, task, newPhotos);
        }

        /** What is left of the hover where the aircraft itself takes the time that a photo needs. */
        double idleS() {
            return Math.max(0, holdS - ShotPath.SHOT_S * photos.size());
        }
    }

    /** A shot of a task, whose foot is so high above the launch point. */
    public record Photo(Task task, Shot shot, double footM) {
        /** DJI's gimbals, and so Litchi, look no further up. */
        private static final double HIGHEST_PITCH_DEG = 30;

        double headingDeg() {
            return Viewpoint.of(task, shot, Surface.EARTH, 0).headingDeg();
        }

        double pitchDeg(Step from) {
            return Math.min(
                    HIGHEST_PITCH_DEG,
                    Viewpoint.of(task, shot, Surface.EARTH, from.heightM() - footM)
                            .pitchDeg());
        }

        double aimM() {
            return footM + shot.aim() * task.heightM();
        }
    }

    public Flight(int stop, int number, int drone, FlightPath path, List<Step> steps) {
        this(stop, number, drone, path, steps, 0);
    }

    public String title() {
        return "Stop " + stop + ", sortie " + number;
    }

    Sortie sortieIn(Plan plan) {
        return plan.stops().get(stop - 1).sorties().get(number - 1);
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
