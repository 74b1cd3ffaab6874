package dev.roost.geo.terrain;

import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The ground under a sortie, sampled along its legs. */
final class Transect {
    private static final double STEP_M = 8;
    private static final double POSTS_A_DEGREE = 3600;
    private static final double LONGEST_M = 2_000_000;

    /**
     * A place under the path.
     *
     * @param groundM NaN where unknown
     * @param mayBend whether a waypoint may be added here; such samples are metres apart
     */
    record Sample(Position at, double alongM, double groundM, boolean mayBend) {}

    private final Terrain terrain;
    private final List<Sample> samples = new ArrayList<>();
    private final int[] sampleOfCorner;
    private final double[] assumedM;

    Transect(List<Position> path, Terrain terrain) {
        if (Surface.EARTH.length(path) > LONGEST_M) {
            throw new BadInputException("a sortie of more than 2000 km cannot be exported");
        }
        this.terrain = terrain;
        sampleOfCorner = new int[path.size()];
        add(path.get(0), 0, true);
        for (int corner = 1; corner < path.size(); corner++) {
            addLeg(path.get(corner - 1), path.get(corner));
            sampleOfCorner[corner] = samples.size() - 1;
        }
        assumedM = bridged();
    }

    List<Sample> samples() {
        return samples;
    }

    int sampleOf(int corner) {
        return sampleOfCorner[corner];
    }

    double alongM(int sample) {
        return samples.get(sample).alongM();
    }

    /** How far the ground lies above the launch point, as known or as assumed. */
    double riseM(int sample) {
        return assumedM[sample] - assumedM[0];
    }

    /** The launch point's height above the sea, as known or as assumed. */
    double launchM() {
        return assumedM[0];
    }

    private void addLeg(Position from, Position to) {
        double startM = alongM(samples.size() - 1);
        double legM = Surface.EARTH.metres(from, to);
        int steps = Math.max(1, (int) Math.ceil(legM / STEP_M));
        Position last = from;
        for (int step = 1; step <= steps; step++) {
            Position next = Surface.EARTH.between(from, to, (double) step / steps);
            double east = Math.IEEEremainder(next.x() - last.x(), 360);
            double north = next.y() - last.y();
            // Ridges and gullies lie on the lines between posts, which even steps would pass over.
            for (double share : DoubleStream.of(crossing(last.x(), east), crossing(last.y(), north))
                    .filter(at -> at > 0 && at < 1)
                    .sorted()
                    .toArray()) {
                add(
                        new Position(Math.IEEEremainder(last.x() + share * east, 360), last.y() + share * north),
                        startM + legM * (step - 1 + share) / steps,
                        false);
            }
            add(next, startM + legM * step / steps, true);
            last = next;
        }
    }

    /** The share of a step at which it meets the nearest whole arc-second. */
    private static double crossing(double start, double step) {
        return (Math.rint((start + step / 2) * POSTS_A_DEGREE) / POSTS_A_DEGREE - start) / step;
    }

    private void add(Position at, double alongM, boolean mayBend) {
        samples.add(new Sample(at, alongM, terrain.groundM(at), mayBend));
    }

    /** Takes unknown ground to rise at 45° to the higher of its two known ends, or level where none is known. */
    private double[] bridged() {
        double[] ground = samples.stream().mapToDouble(Sample::groundM).toArray();
        int before = -1;
        for (int after = 0; after <= ground.length; after++) {
            if (after == ground.length || !Double.isNaN(ground[after])) {
                for (int gap = before + 1; gap < after; gap++) {
                    ground[gap] = before >= 0 && after < ground.length
                            ? bridge(before, gap, after)
                            : before >= 0 ? ground[before] : after < ground.length ? ground[after] : 0;
                }
                before = after;
            }
        }
        // The truck stands on the same ground at both ends, even where its height is only assumed.
        if (Double.isNaN(samples.get(0).groundM())) {
            double stepM = ground[0] - ground[ground.length - 1];
            for (int i = ground.length - 1;
                    i >= 0 && Double.isNaN(samples.get(i).groundM());
                    i--) {
                ground[i] +=
                        Math.signum(stepM) * Math.max(0, Math.abs(stepM) - (alongM(ground.length - 1) - alongM(i)));
            }
        }
        return ground;
    }

    private double bridge(int before, int gap, int after) {
        Sample a = samples.get(before);
        Sample b = samples.get(after);
        Sample lower = a.groundM() < b.groundM() ? a : b;
        double stepM = Math.abs(a.groundM() - b.groundM());
        double slope = Math.max(1, stepM / Math.max(1e-3, b.alongM() - a.alongM()));
        return lower.groundM() + Math.min(stepM, slope * Math.abs(alongM(gap) - lower.alongM()));
    }
}
