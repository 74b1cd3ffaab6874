package dev.roost.geo;

import dev.roost.model.Position;
import dev.roost.model.Wind;
import java.util.Arrays;
import java.util.List;

/** The time to fly straight between numbered points. Computed on demand: a table would be too big and no faster. */
final class StraightFlight {
    private static final int AXES = FlightTimes.AXES;

    private final List<Position> points;
    private final double airspeedMps;

    /** Cartesian coordinates divided by the airspeed, so that a distance is a time in still air. */
    private final double[] scaled;

    /** Half the wind at each point, as a share of the airspeed; the two ends of a leg add up to its mean. */
    private final double[] halfWind;

    private final boolean calm;
    private final double headroom;

    StraightFlight(Surface surface, List<Position> points, double airspeedMps, Wind wind) {
        this.points = List.copyOf(points);
        this.airspeedMps = airspeedMps;
        this.calm = wind.isCalm();
        double windShare = wind.speedMps() / airspeedMps;
        this.headroom = 1 - windShare * windShare;
        this.scaled = new double[AXES * points.size()];
        this.halfWind = new double[calm ? 0 : scaled.length];
        for (int point = 0; point < points.size(); point++) {
            Position at = points.get(point);
            store(surface.embed(at).times(1 / airspeedMps), scaled, point);
            if (!calm) {
                store(surface.direction(at, wind.eastMps(), wind.northMps()).times(0.5 / airspeedMps), halfWind, point);
            }
        }
    }

    private StraightFlight(StraightFlight all, int[] kept) {
        this.points = Arrays.stream(kept).mapToObj(all.points::get).toList();
        this.airspeedMps = all.airspeedMps;
        this.calm = all.calm;
        this.headroom = all.headroom;
        this.scaled = rows(all.scaled, kept);
        this.halfWind = calm ? all.halfWind : rows(all.halfWind, kept);
    }

    /** Some of the points, numbered anew. */
    StraightFlight keeping(int[] kept) {
        return new StraightFlight(this, kept);
    }

    private static double[] rows(double[] vectors, int[] kept) {
        double[] rows = new double[AXES * kept.length];
        Arrays.setAll(rows, i -> vectors[AXES * kept[i / AXES] + i % AXES]);
        return rows;
    }

    private static void store(Vector3 vector, double[] array, int point) {
        array[AXES * point] = vector.x();
        array[AXES * point + 1] = vector.y();
        array[AXES * point + 2] = vector.z();
    }

    Position position(int point) {
        return points.get(point);
    }

    /** The time to fly there, holding the track against the wind. */
    double seconds(int from, int to) {
        int a = AXES * from;
        int b = AXES * to;
        double dx = scaled[b] - scaled[a];
        double dy = scaled[b + 1] - scaled[a + 1];
        double dz = scaled[b + 2] - scaled[a + 2];
        double squared = dx * dx + dy * dy + dz * dz;
        if (calm) {
            return Math.sqrt(squared);
        }
        // The wind triangle: the positive t for which |leg - wind * t| = airspeed * t.
        double tailwind = dx * (halfWind[a] + halfWind[b])
                + dy * (halfWind[a + 1] + halfWind[b + 1])
                + dz * (halfWind[a + 2] + halfWind[b + 2]);
        return (Math.sqrt(tailwind * tailwind + headroom * squared) - tailwind) / headroom;
    }

    double meanSeconds(int a, int b) {
        return calm ? seconds(a, b) : (seconds(a, b) + seconds(b, a)) / 2;
    }

    double coordinate(int point, int axis) {
        return scaled[AXES * point + axis];
    }

    double metres(int from, int to) {
        int a = AXES * from;
        int b = AXES * to;
        double dx = scaled[b] - scaled[a];
        double dy = scaled[b + 1] - scaled[a + 1];
        double dz = scaled[b + 2] - scaled[a + 2];
        return Math.sqrt(dx * dx + dy * dy + dz * dz) * airspeedMps;
    }
}
