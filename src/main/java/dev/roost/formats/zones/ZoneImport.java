package dev.roost.formats.zones;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.formats.Json;
import dev.roost.geo.shapes.Antimeridian;
import dev.roost.geo.shapes.Polygons;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.ZoneAbove;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * What a file holds for a flight. Each sentence stands for one cause.
 *
 * @param kind the file's formats
 * @param zones those that bar the flight
 * @param above those that would under a higher ceiling
 * @param warnings why the result may be wrong or incomplete
 * @param leftOut what gave no zone
 * @param assumed where a zone was read more strictly than it is written
 * @param needsGround whether some zones bar only because the ground's height is not known
 */
public record ZoneImport(
        String kind,
        List<NoFlyZone> zones,
        List<ZoneAbove> above,
        List<String> warnings,
        List<String> leftOut,
        List<String> assumed,
        boolean looksSwapped,
        boolean needsGround) {

    public ZoneImport withWarning(String warning) {
        List<String> all = Stream.concat(Stream.of(warning), warnings.stream()).toList();
        return new ZoneImport(kind, zones, above, all, leftOut, assumed, looksSwapped, needsGround);
    }

    /** The zones that bar, as valid polygons that are cut at ±180°. */
    public ObjectNode toGeoJson() {
        ObjectNode collection = Json.MAPPER.createObjectNode().put("type", "FeatureCollection");
        return collection.set("features", Json.view(zones, ZoneImport::feature));
    }

    private static ObjectNode feature(NoFlyZone zone) {
        List<Polygon> parts = Outline.of(zone.polygon()).isWorldWide()
                ? Polygons.in(Polygons.of(zone.polygon(), at -> new Coordinate(at.x(), at.y())))
                : Antimeridian.cutArea(zone.polygon());
        ArrayNode polygons = Json.array(
                parts,
                part -> Json.array(
                        Polygons.rings(part, at -> new Position(at.x, at.y)),
                        ring -> Json.array(ring, Json::position)));
        ObjectNode feature =
                Json.MAPPER.createObjectNode().put("type", "Feature").put("id", zone.id());
        feature.putObject("properties").put("name", zone.id());
        feature.putObject("geometry")
                .put("type", parts.size() == 1 ? "Polygon" : "MultiPolygon")
                .set("coordinates", parts.size() == 1 ? polygons.get(0) : polygons);
        return feature;
    }
}
