package dev.roost.check;

import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;

/** No-fly zones in the scenario's own coordinates, counted east from the base so that ±180° is no seam. */
final class Zones {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Ruler ruler;
    private final double originX;
    private final List<NoFlyZone> zones;
    private final STRtree index = new STRtree();

    /** Most zones are near no leg, and never need one. */
    private final Map<Integer, PreparedGeometry> areas = new HashMap<>();

    Zones(List<NoFlyZone> noFly, Position base, Ruler ruler) {
        this.ruler = ruler;
        this.originX = base.x();
        this.zones = noFly;
        for (int zone = 0; zone < zones.size(); zone++) {
            Envelope box = new Envelope();
            zones.get(zone).polygon().forEach(ring -> ring.forEach(corner -> box.expandToInclude(coordinate(corner))));
            index.insert(box, zone);
        }
    }

    boolean isEmpty() {
        return zones.isEmpty();
    }

    /** The ids of the zones that a leg has a part inside. Running along an edge is allowed. */
    Stream<String> enteredBy(Position from, Position to) {
        if (zones.isEmpty()) {
            return Stream.empty();
        }
        Geometry leg = from.equals(to)
                ? GEOMETRY.createPoint(coordinate(from))
                : GEOMETRY.createLineString(new Coordinate[] {coordinate(from), coordinate(to)});
        List<Integer> near = new ArrayList<>();
        index.query(leg.getEnvelopeInternal(), zone -> near.add((Integer) zone));
        return near.stream()
                .sorted()
                .filter(zone -> {
                    PreparedGeometry area = areas.computeIfAbsent(
                            zone, absent -> PreparedGeometryFactory.prepare(area(zones.get(zone))));
                    return area.intersects(leg) && !area.touches(leg);
                })
                .map(zone -> zones.get(zone).id());
    }

    private Geometry area(NoFlyZone zone) {
        List<LinearRing> rings = zone.polygon().stream().map(this::ring).toList();
        LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
        return GeometryFixer.fix(GEOMETRY.createPolygon(rings.get(0), holes));
    }

    private LinearRing ring(List<Position> corners) {
        CoordinateList ring = new CoordinateList();
        corners.forEach(corner -> ring.add(coordinate(corner), false));
        ring.closeRing();
        return GEOMETRY.createLinearRing(ring.toCoordinateArray());
    }

    private Coordinate coordinate(Position at) {
        return new Coordinate(ruler.eastOf(originX, at.x()), at.y());
    }
}
