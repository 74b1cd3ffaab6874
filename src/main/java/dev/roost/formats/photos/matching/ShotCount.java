package dev.roost.formats.photos.matching;

import dev.roost.formats.photos.Photo;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts how many of a task's shots its photos stand for. Five photos from the north are one shot of five. */
public final class ShotCount {
    private static final double SAME_SIDE_DEG = 45;
    private static final double SAME_PLACE_M = 2;
    private static final double SAME_PITCH_DEG = 0.5;
    private static final double ABOVE_M = 15;

    private final List<Shot> shots;
    /** One for each different view; null for a photo without a position, which may be any shot. */
    private final List<@Nullable Sight> views = new ArrayList<>();
    /** The view that stands for each shot, or -1. */
    private final int[] viewOfShot;

    private ShotCount(Task task) {
        shots = task.capture().shots();
        viewOfShot = new int[shots.size()];
        Arrays.fill(viewOfShot, -1);
    }

    /** Where one shot or none is asked for, any photo will do. */
    public static int taken(Task task, List<Photo> photos) {
        if (task.capture().shots().size() <= 1) {
            return Math.min(1, photos.size());
        }
        ShotCount count = new ShotCount(task);
        int taken = 0;
        for (Photo photo : photos) {
            Position at = photo.at();
            Sight view = at == null ? null : Sight.of(photo, task, new LocalProjection(Surface.EARTH, at));
            if (view == null || count.views.stream().noneMatch(other -> other != null && isSame(view, other))) {
                count.views.add(view);
                taken += count.place(count.views.size() - 1, new boolean[count.shots.size()]) ? 1 : 0;
            }
            if (taken == count.shots.size()) {
                break;
            }
        }
        return taken;
    }

    /** Finds a shot for a view, moving earlier views to other shots that they fit as well. */
    private boolean place(int view, boolean[] tried) {
        for (int shot = 0; shot < shots.size(); shot++) {
            if (!tried[shot] && fits(views.get(view), shots.get(shot))) {
                tried[shot] = true;
                if (viewOfShot[shot] < 0 || place(viewOfShot[shot], tried)) {
                    viewOfShot[shot] = view;
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean fits(@Nullable Sight view, Shot shot) {
        if (view == null || view.metresFrom(shot) < SAME_PLACE_M) {
            return true;
        }
        boolean isAbove = view.distanceM() < ABOVE_M && !Sight.isOblique(view.photo());
        return shot.distanceM() == 0
                ? isAbove
                : !isAbove && Sight.angleBetween(view.bearingDeg(), shot.bearingDeg()) < SAME_SIDE_DEG;
    }

    /** As the wide, zoom and thermal pictures of one shutter press are. */
    private static boolean isSame(Sight a, Sight b) {
        Double first = a.photo().pitchDeg();
        Double second = b.photo().pitchDeg();
        // Two aims at a thing of no height are one pitch, so only the time tells two shots from one.
        return Math.hypot(a.eastM() - b.eastM(), a.northM() - b.northM()) < SAME_PLACE_M
                && (first == null || second == null || Math.abs(first - second) < SAME_PITCH_DEG)
                && areSimultaneous(a.photo().takenAt(), b.photo().takenAt());
    }

    private static boolean areSimultaneous(@Nullable LocalDateTime a, @Nullable LocalDateTime b) {
        return a == null || b == null || Duration.between(a, b).abs().toSeconds() <= 1;
    }
}
