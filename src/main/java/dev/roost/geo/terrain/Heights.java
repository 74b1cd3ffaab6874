package dev.roost.geo.terrain;

import dev.roost.geo.terrain.Corridor.Bend;
import dev.roost.geo.terrain.FlightPath.Point;
import dev.roost.geo.terrain.FlightPath.ProfilePoint;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives a sortie its heights. The clearance always holds. The ceiling holds unless a cliff makes that impossible, and
 * the drone's own band holds unless it would take more points than the flight file has room for.
 */
public final class Heights {
    private static final double[] WIDENINGS = {0, 0.25, 0.5, 1};
    private static final double PROFILE_STEP_M = 20;

    private final List<Position> path;
    private final Transect ground;
    private final HeightLimits limits;
    private final Band band;

    public Heights(List<Position> path, Terrain terrain, HeightLimits limits, Band band) {
        this.path = path;
        this.ground = new Transect(path, terrain);
        this.limits = limits;
        this.band = band;
    }

    /** Paths from the narrowest to the one with the fewest points, each worked out only when it is asked for. */
    public Stream<FlightPath> paths() {
        return Arrays.stream(WIDENINGS)
                .mapToObj(share -> band.widened(limits, share))
                .distinct()
                .map(this::inside);
    }

    /** The launch point's height above the sea, as known or as assumed. */
    public double launchM() {
        return ground.launchM();
    }

    /** Measures a path that has its heights already: one for each corner, above a launch point at this altitude. */
    public FlightPath through(List<Double> heightsM, double launchM) {
        return measured(
                IntStream.range(0, path.size())
                        .mapToObj(corner -> point(new Bend(ground.sampleOf(corner), heightsM.get(corner)), corner))
                        .toList(),
                launchM);
    }

    private FlightPath inside(Band allowed) {
        List<Point> points = new ArrayList<>(List.of(point(corner(0), 0)));
        for (int corner = 1; corner < path.size(); corner++) {
            bends(corner(corner - 1), corner(corner), allowed).forEach(bend -> points.add(point(bend, Point.ADDED)));
            points.add(point(corner(corner), corner));
        }
        return measured(points, ground.launchM());
    }

    /** A cliff can be too steep for any line between two samples, and then the leg is given more room above. */
    private List<Bend> bends(Bend start, Bend end, Band allowed) {
        Optional<List<Bend>> bends = new Corridor(ground, allowed).between(start, end);
        for (double moreM = 1; bends.isEmpty() && moreM < 1e6; moreM *= 2) {
            bends = new Corridor(ground, new Band(allowed.lowM(), allowed.highM() + moreM)).between(start, end);
        }
        return bends.orElseThrow(() -> new BadInputException(
                "the ground near " + ground.samples().get(start.sample()).at()
                        + " is too steep for any path to keep the clearance; check the terrain tile"));
    }

    private Bend corner(int corner) {
        int sample = ground.sampleOf(corner);
        return new Bend(sample, ground.riseM(sample) + band.hoverM());
    }

    private Point point(Bend bend, int waypoint) {
        Transect.Sample sample = ground.samples().get(bend.sample());
        return new Point(sample.at(), sample.alongM(), Math.round(100 * bend.heightM()) / 100.0, waypoint);
    }

    private FlightPath measured(List<Point> points, double launchM) {
        List<ProfilePoint> profile = new ArrayList<>();
        double leastM = Double.POSITIVE_INFINITY;
        double mostM = Double.NEGATIVE_INFINITY;
        double unknownM = 0;
        int next = 1;
        Transect.Sample last = ground.samples().get(0);
        for (Transect.Sample sample : ground.samples()) {
            while (points.get(next).alongM() < sample.alongM() && next + 1 < points.size()) {
                next++;
            }
            Point from = points.get(next - 1);
            Point to = points.get(next);
            double share = (sample.alongM() - from.alongM()) / Math.max(1e-9, to.alongM() - from.alongM());
            double heightM = from.heightM() + share * (to.heightM() - from.heightM());
            double riseM = sample.groundM() - launchM;
            boolean isKnown = !Double.isNaN(riseM);
            if (isKnown) {
                leastM = Math.min(leastM, heightM - riseM);
                mostM = Math.max(mostM, heightM - riseM);
            }
            boolean wasKnown = !Double.isNaN(last.groundM());
            unknownM += isKnown && wasKnown ? 0 : sample.alongM() - last.alongM();
            if (profile.isEmpty()
                    || isKnown != wasKnown
                    || sample.alongM() == to.alongM()
                    || sample.alongM() - profile.get(profile.size() - 1).alongM() >= PROFILE_STEP_M) {
                profile.add(new ProfilePoint(sample.alongM(), heightM, isKnown ? riseM : null));
            }
            last = sample;
        }
        boolean anyKnown = leastM <= mostM;
        double startM = ground.samples().get(0).groundM();
        return new FlightPath(
                List.copyOf(points),
                List.copyOf(profile),
                band,
                Double.isNaN(startM) ? null : startM,
                unknownM,
                anyKnown ? leastM : null,
                anyKnown ? mostM : null,
                leastM >= band.lowM() && mostM <= band.highM());
    }
}
