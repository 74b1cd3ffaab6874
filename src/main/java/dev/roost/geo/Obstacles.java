package dev.roost.geo;

import static dev.roost.geo.ZoneShape.GEOMETRY;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * All the zones with their margins as one shape, and the visibility graph of its corners, which is found as it is
 * needed. A mission's replans share one. Safe for many threads.
 */
final class Obstacles {
    private static final int MOST_KEPT = 16;
    private static final int MOST_POINTS_KEPT = 50_000;

    /** Past this many corners, finding every way that a planner might want would hold up a new task's plan. */
    private static final int MANY_CORNERS = 400;

    private record Key(List<NoFlyZone> zones, Surface surface, Position origin, double longestLegM) {}

    private static final Cache<Key, Obstacles> KEPT = Caffeine.newBuilder()
            .maximumSize(MOST_KEPT)
            .expireAfterAccess(Duration.ofMinutes(30))
            .softValues()
            .executor(Runnable::run)
            .build();

    final Chart chart;
    final List<Corner> corners;
    private final List<ZoneShape> zones;
    private final PreparedGeometry guarded;
    private final IndexedFacetDistance edges;
    private final Fences fences;
    private final BoxTree cornerIndex;
    private final List<Polygon> holes = new ArrayList<>();
    private final BoxTree holeIndex;
    private final double longestLegM;
    private final AtomicReferenceArray<int[]> links;
    private final Map<Coordinate, Double> clearancesM = new ConcurrentHashMap<>();
    private final Map<Coordinate, int[]> tangents = new ConcurrentHashMap<>();
    private final Map<ZoneShape, PreparedGeometry> cores = new ConcurrentHashMap<>();

    private Obstacles(Key key) {
        this.chart = new Chart(key.surface(), key.origin());
        this.longestLegM = key.longestLegM();
        this.zones = key.zones().parallelStream()
                .map(zone -> ZoneShape.of(zone, key.surface(), chart))
                .toList();
        List<Polygon> areas = Union.of(zones.stream().map(ZoneShape::guarded).toList());
        Geometry union = GEOMETRY.createMultiPolygon(areas.toArray(Polygon[]::new));
        this.guarded = PreparedGeometryFactory.prepare(union);
        this.edges = new IndexedFacetDistance(union);
        this.fences = new Fences(union);
        // Two margins may pass so close that a corner of one stands in the other.
        this.corners = Corner.of(union).stream()
                .filter(corner -> !guarded.intersects(GEOMETRY.createPoint(corner.at())))
                .toList();
        this.cornerIndex = new BoxTree(
                corners.stream().map(corner -> new Envelope(corner.at())).toList());
        this.links = new AtomicReferenceArray<>(corners.size());
        for (Polygon area : areas) {
            IntStream.range(0, area.getNumInteriorRing())
                    .forEach(hole -> holes.add(GEOMETRY.createPolygon(area.getInteriorRingN(hole))));
        }
        this.holeIndex =
                new BoxTree(holes.stream().map(Geometry::getEnvelopeInternal).toList());
    }

    /** Null if the zones have no area. */
    static @Nullable Obstacles of(List<NoFlyZone> zones, Surface surface, Position origin, double longestLegM) {
        Key key = new Key(zones, surface, origin, longestLegM);
        // Not built inside the cache, which would hold up other missions meanwhile.
        Obstacles obstacles = KEPT.getIfPresent(key);
        if (obstacles == null) {
            obstacles = new Obstacles(key);
            KEPT.put(key, obstacles);
        }
        return obstacles.guarded.getGeometry().isEmpty() ? null : obstacles;
    }

    boolean areMany() {
        return corners.size() > MANY_CORNERS;
    }

    Optional<String> zoneHolding(Position at) {
        Point point = GEOMETRY.createPoint(chart.toMetres(at));
        return near(point)
                .filter(zone -> core(zone).intersects(point))
                .map(ZoneShape::id)
                .findFirst();
    }

    Optional<String> marginHolding(Position at) {
        Point point = GEOMETRY.createPoint(chart.toMetres(at));
        return near(point)
                .filter(zone -> zone.guarded().intersects(point))
                .map(ZoneShape::id)
                .findFirst();
    }

    /** How far the point is from every margin; 0 within one. */
    double clearanceM(Coordinate at) {
        return kept(clearancesM, at, absent -> {
            Point point = GEOMETRY.createPoint(at);
            return guarded.intersects(point) ? 0.0 : edges.distance(point);
        });
    }

    /** The nearest way out of the margin, for a point within it. */
    Coordinate gate(Coordinate at) {
        Coordinate edge = edges.nearestPoints(GEOMETRY.createPoint(at))[0];
        Coordinate beyond =
                new Vector2D(at, edge).normalize().multiply(Corner.STAND_OFF_M).translate(edge);
        // The nearest edge may be a re-entrant corner, or pass through the point itself.
        for (int turn = 0; turn < 16 && clearanceM(beyond) == 0; turn++) {
            double angle = turn * Math.PI / 8;
            beyond = new Vector2D(StrictMath.cos(angle), StrictMath.sin(angle))
                    .multiply(Corner.STAND_OFF_M)
                    .translate(edge);
        }
        return beyond;
    }

    /** The smallest hole in the obstacles that holds a point, or -1. No way leads from one to another. */
    int enclosure(Coordinate at) {
        List<Integer> holding = new ArrayList<>();
        holeIndex.anyMatch(
                at, (west, south, east, north) -> BoxTree.squaredDistance(at, west, south, east, north) == 0, hole -> {
                    if (SimplePointInAreaLocator.containsPointInPolygon(at, holes.get(hole))) {
                        holding.add(hole);
                    }
                    return false;
                });
        return holding.stream()
                .min(Comparator.comparingDouble(
                        hole -> holes.get(hole).getEnvelopeInternal().getArea()))
                .orElse(-1);
    }

    boolean crossesZone(Coordinate from, Coordinate to) {
        Geometry leg = GEOMETRY.createLineString(new Coordinate[] {from, to});
        return near(leg).anyMatch(zone -> core(zone).intersects(leg));
    }

    /** For a leg that starts outside the margins. */
    boolean isClear(Coordinate from, Coordinate to) {
        return !fences.areMetBy(from, to);
    }

    /** The corners at which a shortest way from a point can first bend. */
    int[] tangentsFrom(Coordinate at) {
        return kept(tangents, at, absent -> inSight(at, corner -> true));
    }

    /** The corners at which a way can bend next. */
    int[] linksOf(int corner) {
        if (links.get(corner) == null) {
            Corner from = corners.get(corner);
            links.set(
                    corner,
                    inSight(
                            from.at(),
                            other -> other != corner
                                    && from.isTangentFrom(corners.get(other).at())));
        }
        return links.get(corner);
    }

    private int[] inSight(Coordinate at, IntPredicate isWanted) {
        Horizon horizon = fences.horizon(at, longestLegM * Math.sqrt(2));
        IntStream.Builder seen = IntStream.builder();
        cornerIndex.anyMatch(at, horizon::mayShow, number -> {
            Corner corner = corners.get(number);
            if (corner.isTangentFrom(at) && isWanted.test(number) && isClear(at, corner.at())) {
                seen.add(number);
            }
            return false;
        });
        return seen.build().sorted().toArray();
    }

    private Stream<ZoneShape> near(Geometry shape) {
        return zones.stream()
                .filter(zone -> zone.guarded().getEnvelopeInternal().intersects(shape.getEnvelopeInternal()));
    }

    private PreparedGeometry core(ZoneShape zone) {
        return cores.computeIfAbsent(zone, absent -> zone.core().get());
    }

    private static <T> T kept(Map<Coordinate, T> known, Coordinate at, Function<Coordinate, T> find) {
        T value = known.get(at);
        if (value == null) {
            value = find.apply(at);
            if (known.size() >= MOST_POINTS_KEPT) {
                known.clear();
            }
            known.put(at, value);
        }
        return value;
    }
}
