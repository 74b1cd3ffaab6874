package dev.roost.formats.photos.matching;

import dev.roost.formats.photos.Photo;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Weighs guesses by time: a drone takes a task's shots in order before it flies on. Only the gaps between one camera's
 * photos count, so its clock may be wrong. One pass forwards and one backwards find the best whole sequence through
 * each guess.
 */
final class TimeOrder {
    private static final double SAME_TASK_BONUS = 5;
    private static final long LONGEST_GAP_S = 60;
    private static final double FASTEST_MPS = 25;
    private static final double CIRCLING_DEG = 30;

    private TimeOrder() {}

    /** The two lists run side by side. */
    static void weigh(List<Photo> photos, List<List<Guess>> guesses) {
        int[] order = IntStream.range(0, photos.size())
                .filter(i -> photos.get(i).takenAt() != null && !guesses.get(i).isEmpty())
                .boxed()
                .sorted(Comparator.comparing(
                        photos::get,
                        Comparator.comparing(Photo::camera)
                                .thenComparing(TimeOrder::timeOf)
                                .thenComparing(Photo::name)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int k = 1; k < order.length; k++) {
            List<Guess> earlier = guesses.get(order[k - 1]);
            for (Guess guess : guesses.get(order[k])) {
                guess.before = price(earlier, it -> it.before + it.misfit, it -> isOneVisit(it, guess));
            }
        }
        for (int k = order.length - 1; k > 0; k--) {
            List<Guess> later = guesses.get(order[k]);
            for (Guess guess : guesses.get(order[k - 1])) {
                guess.after = price(later, it -> it.after + it.misfit, it -> isOneVisit(guess, it));
            }
        }
    }

    /** The best that a neighbouring photo can do beside a guess, against the best that it can do at all. */
    private static double price(List<Guess> others, ToDoubleFunction<Guess> cost, Predicate<Guess> belongs) {
        double best = others.stream().mapToDouble(cost).min().orElse(0);
        return others.stream()
                .filter(belongs)
                .mapToDouble(other -> Math.min(0, cost.applyAsDouble(other) - best - SAME_TASK_BONUS))
                .findFirst()
                .orElse(0);
    }

    private static boolean isOneVisit(Guess earlier, Guess later) {
        Photo first = earlier.sight.photo();
        Photo second = later.sight.photo();
        return earlier.task.id().equals(later.task.id())
                && follow(first, second)
                && (circles(first, second)
                        || (earlier.task.capture().shots().size() > 1
                                && earlier.sight.nearestShot() <= later.sight.nearestShot()));
    }

    /** Photos with one heading may as well be of one pole after another. */
    private static boolean circles(Photo a, Photo b) {
        Double first = a.headingDeg();
        Double second = b.headingDeg();
        return Sight.isOblique(a)
                && Sight.isOblique(b)
                && first != null
                && second != null
                && Sight.angleBetween(first, second) > CIRCLING_DEG;
    }

    /** Two drones of a kind may look like one camera, but neither can jump to where the other is. */
    private static boolean follow(Photo a, Photo b) {
        long gapS = Duration.between(timeOf(a), timeOf(b)).abs().toSeconds();
        Position from = a.at();
        Position to = b.at();
        return a.camera().equals(b.camera())
                && gapS <= LONGEST_GAP_S
                && from != null
                && to != null
                && Surface.EARTH.metres(from, to) <= FASTEST_MPS * (gapS + 1);
    }

    private static LocalDateTime timeOf(Photo photo) {
        return Objects.requireNonNull(photo.takenAt());
    }
}
