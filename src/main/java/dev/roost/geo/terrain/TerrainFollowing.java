package dev.roost.geo.terrain;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds the quickest way along a straight leg that stays in a band over the ground. A taut string through the band is
 * that way whatever the rates of climb and descent. It is pulled through a narrower band, and the room left over is
 * spent on cutting its corners, since each is a waypoint. Safe for many threads.
 *
 * <p>Altitudes here are above the sea and less the hover height, so they hold for every drone.
 */
public final class TerrainFollowing {
    /** A point of the way, a share along the leg. */
    public record Bend(double share, double altitudeM) {}

    /** The share of the room under the hover height that is kept for cutting corners. */
    private static final double CORNER_SHARE = 0.45;

    private static final double FIRST_PROBE_M = 60;
    private static final double LAST_PROBE_M = 130_000;
    private static final int PROBES_A_RING = 8;

    private final Terrain terrain;
    private final Band outer;
    private final Band inner;

    public TerrainFollowing(Terrain terrain, Bands bands) {
        this.terrain = terrain;
        this.outer = new Band(-bands.belowM(), bands.aboveM()).inset();
        double cornerM = CORNER_SHARE * -outer.lowM();
        this.inner = new Band(outer.lowM() + cornerM, outer.highM() - cornerM);
    }

    /** The ground at a position. Where it is unknown, the highest of the nearest known ground stands in, or else 0. */
    public double groundM(Position at) {
        double groundM = terrain.groundM(at);
        if (!Double.isNaN(groundM)) {
            return groundM;
        }
        LocalProjection round = new LocalProjection(Surface.EARTH, at);
        for (double radiusM = FIRST_PROBE_M; radiusM < LAST_PROBE_M; radiusM *= 2) {
            for (int probe = 0; probe < PROBES_A_RING; probe++) {
                double angle = 2 * Math.PI * probe / PROBES_A_RING;
                double foundM = terrain.groundM(round.toPosition(
                        new Coordinate(radiusM * StrictMath.cos(angle), radiusM * StrictMath.sin(angle))));
                groundM = Double.isNaN(groundM) || foundM > groundM ? foundM : groundM;
            }
            if (!Double.isNaN(groundM)) {
                return groundM;
            }
        }
        return 0;
    }

    /** The bends between a leg's two ends, whose altitudes are given. */
    public List<Bend> bends(Position from, double fromM, Position to, double toM, double lengthM) {
        LegSamples ground = new LegSamples(terrain, from, fromM, to, toM, lengthM);
        return withCornersCut(ground, tautString(ground, fromM, toM));
    }

    /** The string's altitude at each sample where it bends or ends, and NaN at the others. */
    private double[] tautString(LegSamples ground, double fromM, double toM) {
        int last = ground.size() - 1;
        double[] bendsM = new double[ground.size()];
        Arrays.fill(bendsM, Double.NaN);
        bendsM[0] = fromM;
        bendsM[last] = toM;
        for (int apex = 0; apex < last; ) {
            double least = Double.NEGATIVE_INFINITY;
            double most = Double.POSITIVE_INFINITY;
            int floorAt = last;
            int roofAt = last;
            int next = last;
            for (int sample = apex + 1; sample <= last; sample++) {
                double perShare = 1 / (ground.share(sample) - ground.share(apex));
                double floor =
                        ((sample == last ? toM : ground.groundM(sample) + inner.lowM()) - bendsM[apex]) * perShare;
                double roof =
                        ((sample == last ? toM : ground.groundM(sample) + inner.highM()) - bendsM[apex]) * perShare;
                if (floor > most || roof < least) {
                    next = floor > most ? roofAt : floorAt;
                    bendsM[next] = ground.groundM(next) + (floor > most ? inner.highM() : inner.lowM());
                    break;
                }
                if (floor >= least) {
                    least = floor;
                    floorAt = sample;
                }
                if (roof <= most) {
                    most = roof;
                    roofAt = sample;
                }
            }
            apex = next;
        }
        return bendsM;
    }

    /** From each bend that is kept, goes to the furthest one that a straight line reaches within the band. */
    private List<Bend> withCornersCut(LegSamples ground, double[] bendsM) {
        List<Bend> bends = new ArrayList<>();
        int last = ground.size() - 1;
        for (int apex = 0; apex < last; ) {
            double least = Double.NEGATIVE_INFINITY;
            double most = Double.POSITIVE_INFINITY;
            int next = apex;
            for (int sample = apex + 1; sample <= last && (least <= most || next == apex); sample++) {
                double perShare = 1 / (ground.share(sample) - ground.share(apex));
                double slope = (bendsM[sample] - bendsM[apex]) * perShare;
                if (!Double.isNaN(slope) && (next == apex || (slope >= least && slope <= most))) {
                    next = sample;
                }
                least = Math.max(least, (ground.groundM(sample) + outer.lowM() - bendsM[apex]) * perShare);
                most = Math.min(most, (ground.groundM(sample) + outer.highM() - bendsM[apex]) * perShare);
            }
            if (next < last) {
                bends.add(new Bend(ground.share(next), bendsM[next]));
            }
            apex = next;
        }
        return bends;
    }
}
