package dev.roost.check;

import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;

/** No-fly zones in the scenario's own coordinates, counted east from the base so that ±180° is no seam. */
final class Zones {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private record Zone(String id, PreparedGeometry area) {}

    private final Ruler ruler;
    private final double originX;
    private final List<Zone> zones;

    Zones(List<NoFlyZone> noFly, Position base, Ruler ruler) {
        this.ruler = ruler;
        this.originX = base.x();
        this.zones = noFly.stream()
                .map(zone -> new Zone(zone.id(), PreparedGeometryFactory.prepare(area(zone))))
                .toList();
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
        return zones.stream()
                .filter(zone -> zone.area().intersects(leg) && !zone.area().touches(leg))
                .map(Zone::id);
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
