package dev.roost.geo;

import dev.roost.model.Position;
import dev.roost.model.Wind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The quickest ways round the obstacles between numbered points, found on demand over a visibility graph. A point
 * within a margin is entered and left by its <em>gate</em>, the nearest point outside. Safe for many threads.
 */
final class Detours {
    private static final int CACHE_BITS = 18;

    /** The chart's metres differ from true ones away from its origin. */
    private static final double CHART_ERROR = 0.8;

    private final Obstacles obstacles;
    private final double enduranceS;
    private final int pointCount;

    /** Over the points, then the corners, then the gates. */
    final StraightFlight straight;

    private final int[] exits;
    private final Coordinate[] exitsAt;
    private final double[] clearanceM;
    private final int[] enclosures;
    private final Queue<CornerSearch> idle = new ConcurrentLinkedQueue<>();

    /** Lossy and unlocked: entries are immutable, and a lost one is only found again. */
    private final @Nullable Detour[] cache;

    Detours(
            Obstacles obstacles,
            Surface surface,
            List<Position> points,
            double airspeedMps,
            Wind wind,
            double enduranceS) {
        this.obstacles = obstacles;
        this.enduranceS = enduranceS;
        this.pointCount = points.size();
        this.cache =
                new Detour[(int) Long.highestOneBit(Math.min(1L << CACHE_BITS, 1 + (long) pointCount * pointCount))];
        exits = IntStream.range(0, pointCount).toArray();
        exitsAt = points.stream().map(obstacles.chart::toMetres).toArray(Coordinate[]::new);
        clearanceM = Arrays.stream(exitsAt)
                .parallel()
                .mapToDouble(at -> CHART_ERROR * obstacles.clearanceM(at))
                .toArray();
        List<Position> all = new ArrayList<>(points);
        obstacles.corners.forEach(corner -> all.add(obstacles.chart.toPosition(corner.at())));
        for (int point = 0; point < pointCount; point++) {
            if (clearanceM[point] == 0) {
                exitsAt[point] = obstacles.gate(exitsAt[point]);
                exits[point] = all.size();
                all.add(obstacles.chart.toPosition(exitsAt[point]));
            }
        }
        this.enclosures = Arrays.stream(exitsAt).mapToInt(obstacles::enclosure).toArray();
        this.straight = new StraightFlight(surface, all, airspeedMps, wind);
    }

    boolean areCostly() {
        return obstacles.areMany();
    }

    /** Null where the way is straight. */
    @Nullable
    Detour between(int a, int b) {
        double apartM = straight.metres(a, b);
        if (apartM == 0 || (apartM < clearanceM[a] + clearanceM[b] && clearanceM[a] > 0 && clearanceM[b] > 0)) {
            return null;
        }
        int high = Math.max(a, b);
        int low = Math.min(a, b);
        int slot = (((high * 0x9E3779B1 + low) * 0x85EBCA6B) >>> (Integer.SIZE - CACHE_BITS)) & (cache.length - 1);
        Detour detour = cache[slot];
        if (detour == null || detour.high() != high || detour.low() != low) {
            detour = find(high, low);
            cache[slot] = detour;
        }
        return detour.isStraight() ? null : detour;
    }

    private Detour find(int high, int low) {
        List<Integer> path = new ArrayList<>(List.of(high, exits[high]));
        if (!obstacles.isClear(exitsAt[high], exitsAt[low])) {
            List<Integer> bends = enclosures[high] == enclosures[low] ? bends(high, low) : List.of();
            if (bends.isEmpty()) {
                return new Detour(high, low, FlightTimes.UNFLYABLE_S, FlightTimes.UNFLYABLE_S, new int[0]);
            }
            path.addAll(bends);
        }
        path.addAll(List.of(exits[low], low));
        int[] way = path.stream().mapToInt(Integer::intValue).distinct().toArray();
        double outS = 0;
        double backS = 0;
        for (int i = 1; i < way.length; i++) {
            outS += straight.seconds(way[i - 1], way[i]);
            backS += straight.seconds(way[i], way[i - 1]);
        }
        return new Detour(high, low, outS, backS, Arrays.copyOfRange(way, 1, way.length - 1));
    }

    private List<Integer> bends(int from, int to) {
        CornerSearch search =
                Objects.requireNonNullElseGet(idle.poll(), () -> new CornerSearch(obstacles, straight, pointCount));
        List<Integer> bends = search.bends(
                exits[from],
                obstacles.tangentsFrom(exitsAt[from]),
                exits[to],
                obstacles.tangentsFrom(exitsAt[to]),
                enduranceS);
        idle.add(search);
        return bends;
    }
}
