package dev.roost.formats.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.formats.Json;
import dev.roost.formats.gis.Shape;
import dev.roost.geo.shapes.Antimeridian;
import dev.roost.geo.shapes.Polygons;
import dev.roost.model.Position;
import java.util.List;

/** Writes a plan's map as one GeoJSON FeatureCollection, cut at the antimeridian as RFC 7946 asks. */
final class PlanGeoJson {
    private PlanGeoJson() {}

    static byte[] write(List<MapItems.Item> items) {
        return Json.bytes(Json.MAPPER
                .createObjectNode()
                .put("type", "FeatureCollection")
                .set("features", Json.view(items, PlanGeoJson::feature)));
    }

    private static ObjectNode feature(MapItems.Item item) {
        ObjectNode feature = Json.MAPPER.createObjectNode().put("type", "Feature");
        ObjectNode properties =
                feature.putObject("properties").put("kind", item.kind()).put("name", item.name());
        item.properties()
                .forEach((key, value) -> properties.set(
                        key,
                        value instanceof Number number
                                ? Words.json(number.doubleValue(), 2)
                                : properties.textNode(value.toString())));
        return feature.set("geometry", geometry(item.shape()));
    }

    private static ObjectNode geometry(Shape shape) {
        if (shape instanceof Shape.Area area) {
            return geometry(
                    "Polygon",
                    Json.array(
                            Antimeridian.cutArea(area.rings()),
                            piece -> Json.array(
                                    Polygons.rings(piece, corner -> new Position(corner.x, corner.y)),
                                    PlanGeoJson::line)));
        }
        return shape instanceof Shape.Line
                ? geometry("LineString", Json.array(Antimeridian.cutLine(shape.positions()), PlanGeoJson::line))
                : geometry("Point", line(shape.positions()));
    }

    private static ObjectNode geometry(String type, ArrayNode parts) {
        boolean isOne = parts.size() == 1;
        return Json.MAPPER
                .createObjectNode()
                .put("type", isOne ? type : "Multi" + type)
                .set("coordinates", isOne ? parts.get(0) : parts);
    }

    private static ArrayNode line(List<Position> positions) {
        return Json.array(
                positions,
                at -> Json.MAPPER.createArrayNode().add(Words.json(at.x(), 8)).add(Words.json(at.y(), 8)));
    }
}
