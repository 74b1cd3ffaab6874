package dev.roost.formats.export;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Antimeridian;
import dev.roost.geo.shapes.Polygons;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * No-fly zones as an autopilot's exclusion fences, which have no holes and no closing corner. A fence may be larger
 * than its zone, to save room, but never smaller and never in the flight's way.
 */
final class Fences {
    /** What ArduCopter keeps for its fence on most boards. */
    static final int MOST_BYTES = 560;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final BufferParameters MITRED =
            new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 3);
    private static final int[] CORNER_LIMITS = {Integer.MAX_VALUE, 64, 32, 16, 8, 5};

    /** An outline is a circle if its sides come no nearer the centre than this share of the radius. */
    private static final double ROUND = 0.97;

    /** More than the 2 m at which ArduPilot starts to avoid a fence. */
    private static final double CLEAR_M = 3;

    record Circle(Position centre, double radiusM) {}

    /** One flight's fences. */
    record Fence(List<Circle> circles, List<List<Position>> polygons) {
        static final Fence NONE = new Fence(List.of(), List.of());

        /** By ArduPilot's own count: a header, and for each shape its type, its size and its places. */
        boolean fits() {
            return 4
                            + 13 * circles.size()
                            + polygons.stream()
                                    .mapToLong(corners -> 2 + 8L * corners.size())
                                    .sum()
                    <= MOST_BYTES;
        }
    }

    /** A zone, or a piece of one, with the simpler shapes that hold it. */
    private static final class Outline {
        private final List<Position> corners;
        private final LocalProjection local;
        private final Geometry area;
        private final @Nullable Circle circle;
        private final Map<Integer, List<Position>> hulls = new HashMap<>();

        Outline(List<Position> corners) {
            this.corners = corners;
            this.local = new LocalProjection(Surface.EARTH, corners.get(0));
            this.area = Polygons.of(List.of(corners), local::toMetres);
            this.circle = area.isEmpty() ? null : circleRound(area, local);
        }

        private static @Nullable Circle circleRound(Geometry area, LocalProjection local) {
            MinimumBoundingCircle round = new MinimumBoundingCircle(area);
            Geometry centre = GEOMETRY.createPoint(round.getCentre());
            return area.contains(centre) && area.getBoundary().distance(centre) >= ROUND * round.getRadius()
                    ? new Circle(local.toPosition(round.getCentre()), Math.ceil(round.getRadius()))
                    : null;
        }

        /** A shape round it with at most so many corners, or its own corners if none is found. */
        List<Position> hull(int most) {
            return hulls.computeIfAbsent(most, absent -> {
                double sizeM = area.getEnvelopeInternal().getDiameter();
                for (double slackM = sizeM / 1000; slackM > 0 && slackM < sizeM / 2; slackM *= 1.5) {
                    // No part of the zone is further than the slack from the simplified outline.
                    Geometry grown =
                            BufferOp.bufferOp(DouglasPeuckerSimplifier.simplify(area, slackM), 1.01 * slackM, MITRED);
                    if (grown instanceof Polygon hull && hull.getNumPoints() - 1 <= most && hull.covers(area)) {
                        return open(Polygons.rings(hull, local::toPosition).get(0));
                    }
                }
                return corners;
            });
        }
    }

    private final Scenario scenario;
    private final double rangeM;
    private @Nullable List<Outline> outlines;

    Fences(Scenario scenario) {
        this.scenario = scenario;
        this.rangeM = scenario.fleet().rangeM()
                * (1 + scenario.airspace().wind().speedMps() / scenario.fleet().droneSpeedMps());
    }

    private List<Outline> outlines() {
        if (outlines == null) {
            outlines = scenario.airspace().noFly().stream()
                    .flatMap(zone -> Antimeridian.cutArea(zone.polygon()).stream())
                    .flatMap(area -> Polygons.withoutHoles(area).stream())
                    .map(piece -> Polygons.rings(piece, corner -> new Position(corner.x, corner.y))
                            .get(0))
                    .map(ring -> new Outline(open(ring)))
                    .toList();
        }
        return outlines;
    }

    private static List<Position> open(List<Position> ring) {
        return ring.subList(0, ring.size() - 1);
    }

    /** All zones if they fit; or else those that a whole battery could reach, in fewer corners if that makes them fit. */
    Fence around(Flight flight) {
        LocalProjection local =
                new LocalProjection(Surface.EARTH, flight.launch().at());
        Geometry way = GEOMETRY.createLineString(
                flight.steps().stream().map(step -> local.toMetres(step.at())).toArray(Coordinate[]::new));
        Fence whole = fence(outlines(), Integer.MAX_VALUE, way, local);
        if (whole.fits()) {
            return whole;
        }
        Geometry launch = GEOMETRY.createPoint(new Coordinate(0, 0));
        List<Outline> near = outlines().stream()
                .filter(outline ->
                        Polygons.of(List.of(outline.corners), local::toMetres).isWithinDistance(launch, rangeM))
                .toList();
        // Not even as circles would so many fit.
        if (13 * near.size() <= MOST_BYTES) {
            for (int most : CORNER_LIMITS) {
                Fence fence = fence(near, most, way, local);
                if (fence.fits()) {
                    return fence;
                }
            }
        }
        return fence(near, Integer.MAX_VALUE, way, local);
    }

    private static Fence fence(List<Outline> outlines, int mostCorners, Geometry way, LocalProjection local) {
        List<Circle> circles = new ArrayList<>();
        List<List<Position>> polygons = new ArrayList<>();
        for (Outline outline : outlines) {
            Circle circle = outline.circle;
            if (circle != null
                    && !way.isWithinDistance(
                            GEOMETRY.createPoint(local.toMetres(circle.centre())), circle.radiusM() + CLEAR_M)) {
                circles.add(circle);
            } else {
                polygons.add(simplest(outline, mostCorners, way, local));
            }
        }
        return new Fence(circles, polygons);
    }

    /** The hull with the fewest corners, down to a limit, that leaves the way clear. */
    private static List<Position> simplest(Outline outline, int mostCorners, Geometry way, LocalProjection local) {
        List<Position> simplest = outline.corners;
        for (int most : CORNER_LIMITS) {
            if (most >= mostCorners && most < simplest.size()) {
                List<Position> hull = outline.hull(most);
                if (!Polygons.of(List.of(hull), local::toMetres).isWithinDistance(way, CLEAR_M)) {
                    simplest = hull;
                }
            }
        }
        return simplest;
    }
}
