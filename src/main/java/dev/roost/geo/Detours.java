package dev.roost.geo;

import dev.roost.model.Position;
import dev.roost.model.Wind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The quickest ways round the obstacles between numbered points, found on demand over a visibility graph. A point
 * within a margin is entered and left by its <em>gate</em>, the nearest point outside. Safe for many threads.
 */
final class Detours {
    private static final int CACHE_BITS = 18;
    /** At about 100 bytes each, an eighth of the heap. Past it they are dropped, and found again when needed. */
    private static final long MOST_STEPS_HELD = Runtime.getRuntime().maxMemory() / 800;

    /** The chart's metres differ from true ones away from its origin. */
    private static final double CHART_ERROR = 0.8;

    /** The quickest way to a corner, and the corner before that, if any. */
    private record Step(
            int corner, double seconds, @Nullable Step before) {}

    private final Obstacles obstacles;
    private final double enduranceS;
    private final int pointCount;

    /** Over the points, then the corners, then the gates. */
    final StraightFlight straight;

    private final int[] exits;
    private final Coordinate[] exitsAt;
    private final double[] clearanceM;
    private final AtomicReferenceArray<int[]> tangents;
    private final AtomicReferenceArray<Map<Integer, Step>> steps;
    private final AtomicLong stepsHeld = new AtomicLong();

    /** Lossy and unlocked: entries are immutable, and a lost one is only found again. */
    private final @Nullable Detour[] cache = new Detour[1 << CACHE_BITS];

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
        this.tangents = new AtomicReferenceArray<>(pointCount);
        this.steps = new AtomicReferenceArray<>(pointCount);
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
        this.straight = new StraightFlight(surface, all, airspeedMps, wind);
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
        int slot = ((high * 0x9E3779B1 + low) * 0x85EBCA6B) >>> (Integer.SIZE - CACHE_BITS);
        Detour detour = cache[slot];
        if (detour == null || detour.high() != high || detour.low() != low) {
            detour = find(high, low);
            cache[slot] = detour;
        }
        return detour.isStraight() ? null : detour;
    }

    private Detour find(int high, int low) {
        Step last = null;
        if (!obstacles.isClear(exitsAt[high], exitsAt[low])) {
            last = lastCorner(high, low);
            if (last == null) {
                return new Detour(high, low, FlightTimes.UNFLYABLE_S, FlightTimes.UNFLYABLE_S, new int[0]);
            }
        }
        List<Integer> path = new ArrayList<>(List.of(exits[low], low));
        for (Step step = last; step != null; step = step.before()) {
            path.add(0, pointCount + step.corner());
        }
        path.addAll(0, List.of(high, exits[high]));
        int[] way = path.stream().mapToInt(Integer::intValue).distinct().toArray();
        double outS = 0;
        double backS = 0;
        for (int i = 1; i < way.length; i++) {
            outS += straight.seconds(way[i - 1], way[i]);
            backS += straight.seconds(way[i], way[i - 1]);
        }
        return new Detour(high, low, outS, backS, Arrays.copyOfRange(way, 1, way.length - 1));
    }

    private @Nullable Step lastCorner(int from, int to) {
        Map<Integer, Step> reached = steps.get(from);
        if (reached == null) {
            reached = stepsFrom(from);
            if (stepsHeld.addAndGet(reached.size()) > MOST_STEPS_HELD) {
                stepsHeld.set(0);
                IntStream.range(0, pointCount).forEach(point -> steps.set(point, null));
            }
            steps.set(from, reached);
        }
        Step best = null;
        double bestS = Double.POSITIVE_INFINITY;
        for (int corner : tangentsOf(to)) {
            Step step = reached.get(corner);
            double seconds =
                    step == null ? bestS : step.seconds() + straight.meanSeconds(pointCount + corner, exits[to]);
            if (seconds < bestS) {
                best = step;
                bestS = seconds;
            }
        }
        return best;
    }

    /** Dijkstra's search, as far as a battery goes. */
    private Map<Integer, Step> stepsFrom(int point) {
        Map<Integer, Step> reached = new HashMap<>();
        double[] bestS = new double[obstacles.corners.size()];
        Arrays.fill(bestS, enduranceS);
        PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::seconds));
        for (int corner : tangentsOf(point)) {
            bestS[corner] = straight.meanSeconds(exits[point], pointCount + corner);
            queue.add(new Step(corner, bestS[corner], null));
        }
        while (!queue.isEmpty() && queue.element().seconds() <= enduranceS) {
            Step step = queue.remove();
            if (reached.putIfAbsent(step.corner(), step) == null) {
                for (int next : obstacles.linksOf(step.corner())) {
                    double seconds =
                            step.seconds() + straight.meanSeconds(pointCount + step.corner(), pointCount + next);
                    if (seconds < bestS[next]) {
                        bestS[next] = seconds;
                        queue.add(new Step(next, seconds, step));
                    }
                }
            }
        }
        return reached;
    }

    private int[] tangentsOf(int point) {
        if (tangents.get(point) == null) {
            tangents.set(point, obstacles.tangentsFrom(exitsAt[point]));
        }
        return tangents.get(point);
    }
}
