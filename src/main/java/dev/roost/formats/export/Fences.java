package dev.roost.formats.export;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Antimeridian;
import dev.roost.geo.shapes.Polygons;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** No-fly zones as an autopilot's exclusion fences, which have no holes and no closing corner. */
final class Fences {
    /** ArduPilot's smaller boards store about this many. */
    static final int FEW_CORNERS = 70;

    private final List<List<Position>> outlines;
    private final double rangeM;

    Fences(Scenario scenario) {
        rangeM = scenario.fleet().rangeM()
                * (1 + scenario.airspace().wind().speedMps() / scenario.fleet().droneSpeedMps());
        outlines = scenario.airspace().noFly().stream()
                .flatMap(zone -> Antimeridian.cutArea(zone.polygon()).stream())
                .flatMap(area -> Polygons.withoutHoles(area).stream())
                .map(piece -> Polygons.rings(piece, corner -> new Position(corner.x, corner.y))
                        .get(0))
                .map(ring -> ring.subList(0, ring.size() - 1))
                .toList();
    }

    /** All of them while they are few, and otherwise those that a whole battery could reach. */
    List<List<Position>> around(Flight flight) {
        if (corners(outlines) <= FEW_CORNERS) {
            return outlines;
        }
        LocalProjection local =
                new LocalProjection(Surface.EARTH, flight.launch().at());
        Geometry launch = new GeometryFactory().createPoint(new Coordinate(0, 0));
        return outlines.stream()
                .filter(outline ->
                        Polygons.of(List.of(outline), local::toMetres).isWithinDistance(launch, rangeM))
                .toList();
    }

    static int corners(List<List<Position>> fences) {
        return fences.stream().mapToInt(List::size).sum();
    }
}
