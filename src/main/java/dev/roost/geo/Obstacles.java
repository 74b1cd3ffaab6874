package dev.roost.geo;

import static dev.roost.geo.ZoneShape.GEOMETRY;

import dev.roost.model.Position;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** All the zones with their margins as one shape, and which of its corners see each other. Safe for many threads. */
final class Obstacles {
    final Chart chart;
    final List<Corner> corners;

    private final List<ZoneShape> zones;
    private final PreparedGeometry guarded;
    private final IndexedFacetDistance edges;
    private final Fences fences;
    private final double longestLegM;
    private final AtomicReferenceArray<int[]> links;

    Obstacles(List<ZoneShape> zones, Chart chart, double longestLegM) {
        this.chart = chart;
        this.zones = zones;
        this.longestLegM = longestLegM;
        Geometry union = OverlayNGRobust.union(
                zones.stream().map(zone -> zone.guarded().getGeometry()).toList());
        this.guarded = PreparedGeometryFactory.prepare(union);
        this.edges = new IndexedFacetDistance(union);
        this.fences = new Fences(union);
        // Two margins may pass so close that a corner of one stands in the other.
        this.corners = Corner.of(union).stream()
                .filter(corner -> !guarded.intersects(GEOMETRY.createPoint(corner.at())))
                .toList();
        this.links = new AtomicReferenceArray<>(corners.size());
    }

    Optional<String> zoneHolding(Position at) {
        Point point = GEOMETRY.createPoint(chart.toMetres(at));
        return zones.stream()
                .filter(zone -> zone.core().intersects(point))
                .map(ZoneShape::id)
                .findFirst();
    }

    Optional<String> marginHolding(Position at) {
        Point point = GEOMETRY.createPoint(chart.toMetres(at));
        return zones.stream()
                .filter(zone -> zone.guarded().intersects(point))
                .map(ZoneShape::id)
                .findFirst();
    }

    /** How far the point is from every margin; 0 within one. */
    double clearanceM(Coordinate at) {
        Point point = GEOMETRY.createPoint(at);
        return guarded.intersects(point) ? 0 : edges.distance(point);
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

    boolean crossesZone(Coordinate from, Coordinate to) {
        Geometry leg = GEOMETRY.createLineString(new Coordinate[] {from, to});
        return zones.stream().anyMatch(zone -> zone.core().intersects(leg));
    }

    /** For a leg that starts outside the margins. */
    boolean isClear(Coordinate from, Coordinate to) {
        return !fences.areMetBy(from, to);
    }

    /** The corners at which a shortest way from a point can first bend. */
    int[] tangentsFrom(Coordinate at) {
        return inSight(at)
                .filter(corner -> isClear(at, corners.get(corner).at()))
                .toArray();
    }

    /** The corners at which a way can bend next. */
    int[] linksOf(int corner) {
        if (links.get(corner) == null) {
            Corner from = corners.get(corner);
            links.set(
                    corner,
                    inSight(from.at())
                            .filter(other -> other != corner
                                    && from.isTangentFrom(corners.get(other).at())
                                    && isClear(from.at(), corners.get(other).at()))
                            .toArray());
        }
        return links.get(corner);
    }

    private IntStream inSight(Coordinate at) {
        return IntStream.range(0, corners.size()).filter(number -> {
            Corner corner = corners.get(number);
            return Math.abs(corner.at().x - at.x) <= longestLegM
                    && Math.abs(corner.at().y - at.y) <= longestLegM
                    && corner.isTangentFrom(at);
        });
    }
}
