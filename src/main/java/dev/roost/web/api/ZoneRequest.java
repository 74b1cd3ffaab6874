package dev.roost.web.api;

import dev.roost.formats.JsonValue;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Circles;
import dev.roost.geo.shapes.Polygons;
import dev.roost.geo.shapes.ScenarioLimits;
import dev.roost.model.Crs;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import java.util.List;

/** A zone as a request draws it: a polygon, or a circle. */
final class ZoneRequest {
    private ZoneRequest() {}

    static NoFlyZone read(JsonValue json, Crs crs) {
        json.object("id", "polygon", "at", "radiusM", "marginM");
        boolean isCircle = json.get("at").isPresent() || json.get("radiusM").isPresent();
        if (isCircle == json.get("polygon").isPresent()) {
            throw json.fault("give either a \"polygon\", or a circle's \"at\" and \"radiusM\"");
        }
        List<List<Position>> rings = isCircle
                ? List.of(circle(json.get("at").position(), json.get("radiusM").number(), crs))
                : json.get("polygon").list(ring -> ring.list(JsonValue::position));
        NoFlyZone zone = json.build(() -> new NoFlyZone(
                json.get("id").text("Zone"), rings, json.get("marginM").number(NoFlyZone.DEFAULT_MARGIN_M)));
        rings.forEach(ring -> ring.forEach(corner -> crs.requireValid("a corner of the zone", corner)));
        json.build(() -> {
            ScenarioLimits.requireOutline(rings);
            return rings;
        });
        LocalProjection local =
                new LocalProjection(Surface.of(crs), rings.get(0).get(0));
        if (Polygons.of(rings, local::toMetres).getArea() < 1) {
            throw json.fault("the zone has no inside; draw corners that are not in a line");
        }
        return zone;
    }

    private static List<Position> circle(Position centre, double radiusM, Crs crs) {
        crs.requireValid("the circle's centre", centre);
        return Circles.around(Surface.of(crs), centre, radiusM);
    }
}
