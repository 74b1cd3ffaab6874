package dev.roost.formats.zones;

import dev.roost.geo.shapes.Polygons;
import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Makes outlines that contain what they stand for. It works in scaled degrees, in which a zone's edges are straight. */
final class Outwards {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    /** The fewest on the Earth, and the most. */
    private static final double FEWEST_M_A_DEGREE = 110_570;

    private static final double MOST_M_A_DEGREE = 111_700;
    private static final double FINEST_M = 0.5;
    /** JTS recurses once for each tooth of a zigzag, so lines are thinned in runs of this many vertices. */
    private static final int RUN = 500;
    /** Ring clipping leaves slivers along its box, which therefore lies this far beyond the one that is kept. */
    private static final double OVERHANG_DEG = 0.5;

    private static final double MITRE = 1.5;
    /** JTS may shave a hundredth off a buffer. */
    private static final double ALLOWANCE = 1.03;

    private static final BufferParameters MITRED =
            new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, MITRE);

    /** {@code grownM} is about how far outside the true edges the parts may lie. */
    record Simplified(List<Outline> parts, double grownM) {
        Notes.Note note() {
            String most = "by up to " + Notes.metres(Math.ceil(grownM));
            String cause = "too many vertices; simplified outwards";
            return new Notes.Note(cause + ", " + most, cause, most);
        }
    }

    private final double eastM;
    private final double northM;

    private Outwards(double latitude, double metresADegree) {
        eastM = metresADegree * Math.cos(Math.toRadians(Math.min(89, latitude)));
        northM = metresADegree;
    }

    /** All that lies within a distance of a line. */
    static List<Outline> corridor(List<Position> line, double widthM) {
        if (!(widthM > 0 && widthM <= 500_000)) {
            throw new BadInputException("a line's buffer must be more than 0 and at most 500 km");
        }
        Outline open = new Outline(List.of(line), false);
        double lon = line.get(0).x();
        Envelope box = open.box(lon);
        Outwards chart =
                new Outwards(Math.max(-box.getMinY(), box.getMaxY()) + widthM / FEWEST_M_A_DEGREE, FEWEST_M_A_DEGREE);
        Coordinate[] corners =
                line.stream().map(at -> chart.scaled(open.placed(at, lon))).toArray(Coordinate[]::new);
        double toleranceM = widthM / 100;
        Coordinate[] thin = thinned(corners, toleranceM);
        ScenarioLimits.requireOutline(List.of(positions(thin)));
        return chart.outlines(GEOMETRY.createLineString(thin).buffer(ALLOWANCE * widthM + toleranceM));
    }

    /**
     * An outline in at most so many vertices.
     *
     * @param window all that is kept of it, in degrees; null keeps the whole
     */
    static Simplified simplified(Outline outline, @Nullable Envelope window, int mostVertices) {
        double lon = window == null ? outline.rings().get(0).get(0).x() : window.centre().x;
        Envelope box = window == null ? outline.box(lon) : window;
        Outwards chart = new Outwards(Math.max(0, Math.max(box.getMinY(), -box.getMaxY())), MOST_M_A_DEGREE);
        List<Coordinate[]> rings = chart.rings(outline, lon, window);
        if (rings.isEmpty()) {
            return new Simplified(List.of(), 0);
        }
        Geometry frame = GEOMETRY.toGeometry(chart.scaled(box));
        double sizeM = frame.getEnvelopeInternal().getDiameter();
        for (double toleranceM = 0; toleranceM < sizeM; toleranceM = Math.max(FINEST_M, 2 * toleranceM)) {
            Geometry area = grown(rings, toleranceM, mostVertices);
            if (area == null) {
                continue;
            }
            Geometry kept = window == null ? area : OverlayNGRobust.overlay(area, frame, OverlayNG.INTERSECTION);
            if (kept.getNumPoints() <= mostVertices) {
                return new Simplified(chart.outlines(kept), (1 + MITRE * ALLOWANCE) * toleranceM);
            }
        }
        return new Simplified(chart.outlines(frame), sizeM);
    }

    /** Nothing if the window misses the outer ring. */
    private List<Coordinate[]> rings(Outline outline, double lon, @Nullable Envelope window) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (List<Position> ring : outline.rings()) {
            Coordinate[] corners =
                    ring.stream().map(at -> scaled(outline.placed(at, lon))).toArray(Coordinate[]::new);
            if (window != null) {
                Envelope wider = new Envelope(window);
                wider.expandBy(OVERHANG_DEG);
                corners = new RingClipper(scaled(wider)).clip(corners);
            }
            if (corners.length > 3) {
                rings.add(corners);
            } else if (rings.isEmpty()) {
                break;
            }
        }
        return rings;
    }

    /** The thinned area and all within the tolerance of its edges; null if that is still too intricate. */
    private static @Nullable Geometry grown(List<Coordinate[]> rings, double toleranceM, int mostVertices) {
        List<Coordinate[]> thin = new ArrayList<>();
        for (Coordinate[] ring : rings) {
            // The second pass removes the ends of the first one's runs.
            Coordinate[] fewer = toleranceM == 0 ? ring : thinned(thinned(ring, toleranceM / 2), toleranceM / 2);
            if (fewer.length > 3 || thin.isEmpty()) {
                thin.add(fewer);
            }
        }
        if (thin.stream().mapToInt(ring -> ring.length).sum() > mostVertices) {
            return null;
        }
        List<List<Position>> corners = thin.stream().map(Outwards::positions).toList();
        try {
            ScenarioLimits.requireOutline(corners);
        } catch (BadInputException tangled) {
            return null;
        }
        Geometry area = thin.get(0).length > 3
                ? Polygons.of(corners, at -> new Coordinate(at.x(), at.y()))
                : GEOMETRY.createPolygon();
        if (toleranceM == 0) {
            return area;
        }
        Geometry edges = GEOMETRY.createMultiLineString(
                thin.stream().map(GEOMETRY::createLineString).toArray(LineString[]::new));
        Geometry grown = OverlayNGRobust.overlay(
                area, BufferOp.bufferOp(edges, ALLOWANCE * toleranceM, MITRED), OverlayNG.UNION);
        // JTS's buffers are not exact, and a zone must lose nothing.
        return PreparedGeometryFactory.prepare(grown).covers(GEOMETRY.createLineString(rings.get(0))) ? grown : null;
    }

    private static Coordinate[] thinned(Coordinate[] line, double toleranceM) {
        CoordinateList kept = new CoordinateList();
        for (int from = 0; from < line.length - 1; from += RUN) {
            LineString run =
                    GEOMETRY.createLineString(Arrays.copyOfRange(line, from, Math.min(line.length, from + RUN + 1)));
            kept.add(DouglasPeuckerSimplifier.simplify(run, toleranceM).getCoordinates(), false);
        }
        return kept.size() < 2 ? new Coordinate[] {line[0], line[0]} : kept.toCoordinateArray();
    }

    private static List<Position> positions(Coordinate[] corners) {
        return Arrays.stream(corners).map(at -> new Position(at.x, at.y)).toList();
    }

    private Coordinate scaled(Coordinate degrees) {
        return new Coordinate(degrees.x * eastM, degrees.y * northM);
    }

    private Envelope scaled(Envelope box) {
        return new Envelope(
                box.getMinX() * eastM, box.getMaxX() * eastM, box.getMinY() * northM, box.getMaxY() * northM);
    }

    private List<Outline> outlines(Geometry area) {
        boolean isWorldWide = area.getEnvelopeInternal().getWidth() / eastM > 180;
        return Polygons.in(area).stream()
                .map(polygon -> Polygons.rings(polygon, at -> position(at, isWorldWide)))
                .map(rings -> new Outline(rings, isWorldWide))
                .toList();
    }

    private Position position(Coordinate at, boolean isWorldWide) {
        double lon = at.x / eastM;
        return new Position(
                isWorldWide ? Math.max(-180, Math.min(180, lon)) : Math.IEEEremainder(lon, 360),
                Math.max(-90, Math.min(90, at.y / northM)));
    }
}
