package dev.roost.formats.photos.matching;

import dev.roost.formats.photos.Photo;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Gives each photo to its task: by name where it has one, else by position and aim, and among equals by time. */
public final class PhotoMatcher {
    /** A runner-up whose misfit is within this of the best leaves the photo in doubt. */
    private static final double CLEAR_LEAD = 4;

    private static final double SIGHT_M = 250;
    private static final int MOST_GUESSES = 8;
    private static final double METRES_A_DEGREE = 110_000;

    private final STRtree places = new STRtree();
    private final TaskNames names = new TaskNames();
    private final double reachM;

    public PhotoMatcher(Scenario scenario) {
        requireEarth(scenario.crs());
        Map<String, Task> originals = Reflight.originals(scenario.tasks());
        double farthestM = 0;
        for (Task task : scenario.tasks()) {
            names.add(task, originals.getOrDefault(task.id(), task));
            if (!originals.containsKey(task.id())) {
                places.insert(
                        new Envelope(
                                task.at().x(),
                                task.at().x(),
                                task.at().y(),
                                task.at().y()),
                        task);
            }
            for (Shot shot : task.capture().shots()) {
                farthestM = Math.max(farthestM, shot.distanceM());
            }
        }
        reachM = Math.max(SIGHT_M, 1.1 * farthestM);
    }

    public static void requireEarth(Crs crs) {
        if (crs == Crs.PLANE) {
            throw new BadInputException("photos are placed by longitude and latitude, but this mission is on a plane");
        }
    }

    /** A match for each photo, in the same order, on which the result does not depend. */
    public List<Match> match(List<Photo> photos) {
        List<List<Guess>> guesses = photos.stream().map(this::guesses).toList();
        TimeOrder.weigh(photos, guesses);
        return IntStream.range(0, photos.size())
                .mapToObj(i -> guesses.get(i).isEmpty() ? unplaced(photos.get(i)) : best(guesses.get(i)))
                .toList();
    }

    /** Only the contenders, so that time can settle a doubt but never overrule a clear photo. */
    private List<Guess> guesses(Photo photo) {
        List<Sight> sights = sights(photo);
        List<Task> named = names.in(photo.name());
        List<Guess> byName = sights.stream()
                .filter(sight -> named.contains(sight.task()))
                .map(sight -> new Guess(sight, sight.misfit()))
                .toList();
        if (byName.size() == 1) {
            return List.of(new Guess(byName.get(0).sight, 0));
        }
        List<Guess> ranked = (byName.isEmpty()
                        ? sights.stream().map(sight -> new Guess(sight, sight.misfit()))
                        : byName.stream())
                .filter(guess -> guess.misfit <= Sight.WORST)
                .sorted(Comparator.<Guess>comparingDouble(guess -> guess.misfit)
                        .thenComparing(guess -> guess.task.id()))
                .toList();
        return ranked.stream()
                .filter(guess -> guess.misfit < ranked.get(0).misfit + CLEAR_LEAD)
                .limit(MOST_GUESSES)
                .toList();
    }

    private List<Sight> sights(Photo photo) {
        Position at = photo.at();
        if (at == null) {
            return List.of();
        }
        double northDeg = reachM / METRES_A_DEGREE;
        double eastDeg = Math.min(179, northDeg / Math.cos(Math.toRadians(at.y())));
        LocalProjection fromCamera = new LocalProjection(Surface.EARTH, at);
        List<Sight> sights = new ArrayList<>();
        for (double lon : List.of(at.x() - 360, at.x(), at.x() + 360)) {
            places.query(
                    new Envelope(lon - eastDeg, lon + eastDeg, at.y() - northDeg, at.y() + northDeg),
                    task -> sights.add(Sight.of(photo, (Task) task, fromCamera)));
        }
        return sights;
    }

    private static Match best(List<Guess> guesses) {
        List<Guess> ranked = guesses.stream()
                .sorted(Comparator.comparingDouble(Guess::total))
                .toList();
        Guess best = ranked.get(0);
        if (ranked.size() > 1 && ranked.get(1).total() < best.total() + CLEAR_LEAD) {
            return Match.doubtful(
                    best.task.id(), "it may also be of \"" + ranked.get(1).task.id() + "\"");
        }
        return best.misfit > Sight.SOUND
                ? Match.doubtful(best.task.id(), "the task is well off the middle of the picture")
                : Match.sure(best.task.id());
    }

    private Match unplaced(Photo photo) {
        if (photo.at() == null) {
            List<Task> named = names.in(photo.name());
            return named.size() == 1
                    ? Match.doubtful(named.get(0).id(), "only its name places it; " + photo.problem())
                    : Match.none(photo.problem());
        }
        return Match.none(sights(photo).stream()
                .min(Comparator.comparingDouble(Sight::distanceM))
                .map(nearest -> "it is not aimed at any task; the nearest is \""
                        + nearest.task().id() + "\", " + Math.round(nearest.distanceM()) + " m away")
                .orElse("no task is within " + Math.round(reachM) + " m of it"));
    }
}
