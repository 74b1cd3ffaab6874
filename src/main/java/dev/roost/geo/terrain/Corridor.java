package dev.roost.geo.terrain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds few straight stretches that stay within a band over the ground: a breadth-first search by lines of sight. */
final class Corridor {
    /** A point of the line flown: a sample, and a height above the launch point. */
    record Bend(int sample, double heightM) {}

    private record Reached(Bend bend, @Nullable Reached from) {}

    /** The heights tried at a sample, as shares of the band; the middle first, since it has the most room. */
    private static final double[] LEVELS = {0.5, 0.98, 0.02};

    private final Transect ground;
    private final Band band;

    Corridor(Transect ground, Band band) {
        this.ground = ground;
        this.band = band.inset();
    }

    /** The bends between two fixed ends; empty if the ground is too rough for the band. */
    Optional<List<Bend>> between(Bend start, Bend end) {
        boolean[] seen = new boolean[LEVELS.length * (end.sample() - start.sample())];
        Deque<Reached> queue = new ArrayDeque<>(List.of(new Reached(start, null)));
        while (!queue.isEmpty()) {
            Reached here = queue.remove();
            double least = Double.NEGATIVE_INFINITY;
            double most = Double.POSITIVE_INFINITY;
            for (int sample = here.bend().sample() + 1; sample < end.sample() && least <= most; sample++) {
                least = Math.max(least, slope(here.bend(), sample, ground.riseM(sample) + band.lowM()));
                most = Math.min(most, slope(here.bend(), sample, ground.riseM(sample) + band.highM()));
                for (int level = 0; level < LEVELS.length; level++) {
                    int node = LEVELS.length * (sample - start.sample()) + level;
                    if (!seen[node] && ground.samples().get(sample).mayBend()) {
                        double heightM =
                                ground.riseM(sample) + band.lowM() + LEVELS[level] * (band.highM() - band.lowM());
                        double slope = slope(here.bend(), sample, heightM);
                        seen[node] = slope >= least && slope <= most;
                        if (seen[node]) {
                            queue.add(new Reached(new Bend(sample, heightM), here));
                        }
                    }
                }
            }
            double toEnd = slope(here.bend(), end.sample(), end.heightM());
            if (toEnd >= least && toEnd <= most) {
                return Optional.of(bendsTo(here));
            }
        }
        return Optional.empty();
    }

    private double slope(Bend from, int sample, double heightM) {
        return (heightM - from.heightM()) / Math.max(1e-6, ground.alongM(sample) - ground.alongM(from.sample()));
    }

    private static List<Bend> bendsTo(Reached last) {
        Deque<Bend> bends = new ArrayDeque<>();
        for (Reached step = last; step.from() != null; step = step.from()) {
            bends.push(step.bend());
        }
        return List.copyOf(bends);
    }
}
