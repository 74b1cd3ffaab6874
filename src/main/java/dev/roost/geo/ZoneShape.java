package dev.roost.geo;

import dev.roost.model.BadInputException;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * A no-fly zone on a chart.
 *
 * @param core the zone itself, and a hand's breadth more; few are ever asked for
 * @param guarded the zone with its margin, in few corners, since each may become a waypoint
 */
record ZoneShape(String id, Supplier<PreparedGeometry> core, Geometry guarded) {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private static final double HAND_M = 0.1;
    private static final BufferParameters MITRED =
            new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 1.5);

    static ZoneShape of(NoFlyZone zone, Surface surface, Chart chart) {
        // The margin is measured on the zone's own chart, where it is true however far the base is.
        Chart own = new Chart(surface, zone.polygon().get(0).get(0));
        List<LinearRing> rings =
                zone.polygon().stream().map(ring -> ring(ring, own)).toList();
        Geometry area = GeometryFixer.fix(GEOMETRY.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new)));
        double toleranceM = zone.marginM() / 2;
        Geometry simple = simplified(zone, area, toleranceM);
        double widthM = zone.marginM() + (simple.getNumPoints() < area.getNumPoints() ? toleranceM : 0);
        return new ZoneShape(
                zone.id(),
                () -> PreparedGeometryFactory.prepare(recharted(BufferOp.bufferOp(area, HAND_M, MITRED), own, chart)),
                recharted(BufferOp.bufferOp(simple, widthM, MITRED), own, chart));
    }

    /** JTS recurses once for each tooth of a long zigzag, and offers no way to bound that. */
    private static Geometry simplified(NoFlyZone zone, Geometry area, double toleranceM) {
        try {
            return TopologyPreservingSimplifier.simplify(area, toleranceM);
        } catch (StackOverflowError e) {
            throw new BadInputException("the outline of zone \"" + zone.id() + "\" is too ragged; simplify it", e);
        }
    }

    private static LinearRing ring(List<Position> corners, Chart chart) {
        CoordinateList ring = new CoordinateList();
        corners.forEach(corner -> ring.add(chart.toMetres(corner), false));
        ring.closeRing();
        return GEOMETRY.createLinearRing(ring.toCoordinateArray());
    }

    private static Geometry recharted(Geometry area, Chart from, Chart to) {
        Geometry moved = area.copy();
        moved.apply((CoordinateFilter) corner -> corner.setCoordinate(to.toMetres(from.toPosition(corner))));
        moved.geometryChanged();
        return moved;
    }
}
