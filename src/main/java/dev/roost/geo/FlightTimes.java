package dev.roost.geo;

import dev.roost.model.Position;
import dev.roost.model.Wind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A drone's flying time between numbered points, in the wind and round the zones. Safe for many threads. */
public final class FlightTimes {
    public static final int AXES = 3;

    /** Stands for a way that no battery lasts. It is finite so that differences of times stay numbers. */
    public static final double UNFLYABLE_S = 1e7;

    /** A bend in a way, and the time to it from the way's start. */
    public record Turn(Position at, double afterS) {}

    private final StraightFlight straight;
    private final @Nullable Detours detours;

    /** The number that the detours know each point by. */
    private final int[] detourPoints;

    /** With no zones. */
    public FlightTimes(Surface surface, List<Position> points, double airspeedMps, Wind wind) {
        this(new StraightFlight(surface, points, airspeedMps, wind), null, new int[0]);
    }

    FlightTimes(Detours detours, int pointCount) {
        this(detours.straight, detours, IntStream.range(0, pointCount).toArray());
    }

    private FlightTimes(StraightFlight straight, @Nullable Detours detours, int[] detourPoints) {
        this.straight = straight;
        this.detours = detours;
        this.detourPoints = detourPoints;
    }

    /** The times between some of the points, given in rising order and numbered anew. Detours found so far are kept. */
    public FlightTimes keeping(int[] points) {
        return new FlightTimes(
                straight.keeping(points),
                detours,
                detours == null
                        ? detourPoints
                        : Arrays.stream(points)
                                .map(point -> detourPoints[point])
                                .toArray());
    }

    public Position position(int point) {
        return straight.position(point);
    }

    public boolean hasZones() {
        return detours != null;
    }

    /** Whether there are so many zones that a planner should ask for no more ways than it needs. */
    public boolean areCostly() {
        return detours != null && detours.areCostly();
    }

    /** No more than {@link #meanSeconds}, and told without looking for a way. */
    public double leastSeconds(int a, int b) {
        return straight.meanSeconds(a, b);
    }

    public double seconds(int from, int to) {
        Detour detour = detour(from, to);
        if (detour == null) {
            return straight.seconds(from, to);
        }
        return from > to ? detour.outS() : detour.backS();
    }

    /**
     * The mean of the times there and back. A steady wind gives back on the way home what it took on the way out, so
     * these add up to the true time of any round trip, in either direction.
     */
    public double meanSeconds(int a, int b) {
        Detour detour = detour(a, b);
        return detour == null ? straight.meanSeconds(a, b) : (detour.outS() + detour.backS()) / 2;
    }

    public List<Turn> turns(int from, int to) {
        Detour detour = detour(from, to);
        if (detours == null || detour == null) {
            return List.of();
        }
        List<Turn> turns = new ArrayList<>();
        int at = detourPoints[from];
        double afterS = 0;
        for (int i = 0; i < detour.turns().length; i++) {
            int next = detour.turns()[from > to ? i : detour.turns().length - 1 - i];
            afterS += detours.straight.seconds(at, next);
            turns.add(new Turn(detours.straight.position(next), afterS));
            at = next;
        }
        return turns;
    }

    /** How many turns the way has, or -1 if one of them is further than a radius from a centre. */
    public int turnsWithin(int from, int to, int centre, double radiusM) {
        Detour detour = detour(from, to);
        if (detours == null || detour == null) {
            return 0;
        }
        for (int turn : detour.turns()) {
            if (detours.straight.metres(detourPoints[centre], turn) > radiusM) {
                return -1;
            }
        }
        return detour.turns().length;
    }

    /** The straight distance, which is what a radio link spans. */
    public double metres(int from, int to) {
        return straight.metres(from, to);
    }

    /** A Cartesian coordinate of a point, in seconds of flight, for spatial indexes. */
    public double coordinate(int point, int axis) {
        return straight.coordinate(point, axis);
    }

    private @Nullable Detour detour(int a, int b) {
        return detours == null ? null : detours.between(detourPoints[a], detourPoints[b]);
    }
}
