package dev.roost.formats.zones;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.GeoJson;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads EUROCAE's two formats for UAS geographical zones: ED-269, and ED-318, which is GeoJSON with additions. Each
 * volume becomes a feature, since each has its own heights.
 */
final class GeoZones {
    private static final List<String> ZONE_KEYS = List.of("name", "identifier", "restriction", "applicability");
    private static final List<String> VOLUME_KEYS =
            List.of("uomDimensions", "lowerLimit", "lowerVerticalReference", "upperLimit", "upperVerticalReference");
    private static final List<String> LAYER_KEYS = List.of("uom", "lower", "lowerReference", "upper", "upperReference");

    private final ReadingBudget budget;
    private final List<Feature> features = new ArrayList<>();
    private int zones;

    private GeoZones(ReadingBudget budget) {
        this.budget = budget;
    }

    /** Without features if this is not ED-269. */
    static Layer ed269(JsonNode root, ReadingBudget budget) {
        GeoZones reader = new GeoZones(budget);
        return new Layer(reader.search(root) ? reader.features : List.of(), Layer.DEGREES);
    }

    /** Publishers wrap the list in many ways, so a zone is any object with a geometry. Says if any has a volume. */
    private boolean search(JsonNode node) {
        boolean found = false;
        if (!node.has("geometry")) {
            for (JsonNode child : node) {
                found |= search(child);
            }
            return found;
        }
        String where = "zone " + ++zones;
        Map<String, String> zone = with(Map.of(), node.has("properties") ? node.path("properties") : node, ZONE_KEYS);
        List<JsonNode> volumes = Fields.listed(node.path("geometry")).toList();
        if (volumes.isEmpty()) {
            keep(where, List.of(), zone);
        }
        for (JsonNode volume : volumes) {
            JsonNode outline = volume.path("horizontalProjection");
            found |= !outline.isMissingNode();
            Map<String, String> fields = with(zone, volume, VOLUME_KEYS);
            boolean isCircle = outline.path("type").asText().equalsIgnoreCase("circle");
            if (isCircle && volume.path("uomDimensions").asText().equalsIgnoreCase("ft")) {
                fields.put(Terms.RADIUS_IN_DOUBT, "ft");
            }
            keep(where, shapes(outline), fields);
        }
        return found;
    }

    /** A feature at a time, since a national file's tree would not fit the memory. */
    static Layer geoJson(JsonNode root, ReadingBudget budget) {
        GeoZones reader = new GeoZones(budget);
        JsonNode list = root.has("features") ? root.path("features") : root;
        for (JsonNode node : list.isArray() ? list : List.of(list)) {
            JsonNode properties = Json.MAPPER
                    .createObjectNode()
                    .put("type", "Feature")
                    .setAll(Map.of("properties", node.path("properties")));
            Map<String, String> fields = new LinkedHashMap<>(
                    GeoJson.read(properties, budget.scratch()).features().get(0).fields());
            if (node.hasNonNull("id")) {
                fields.putIfAbsent("id", node.path("id").asText());
            }
            reader.addVolumes("feature " + ++reader.zones, GeoJson.geometryOf(node), fields);
        }
        return new Layer(reader.features, GeoJson.declaredCrs(root.path("crs")));
    }

    private void addVolumes(String where, JsonNode geometry, Map<String, String> outer) {
        Map<String, String> fields = outer;
        if (geometry.path("layer").isObject()) {
            fields = new LinkedHashMap<>(outer);
            fields.keySet().removeAll(LAYER_KEYS);
            fields = with(fields, geometry.path("layer"), LAYER_KEYS);
        }
        if (geometry.path("geometries").findValue("layer") == null) {
            keep(where, shapes(geometry), fields);
            return;
        }
        for (JsonNode part : geometry.path("geometries")) {
            addVolumes(where, part, fields);
        }
    }

    private static List<Shape> shapes(JsonNode geometry) {
        if (geometry.has("geometries")) {
            return geometry.path("geometries")
                    .valueStream()
                    .flatMap(part -> shapes(part).stream())
                    .toList();
        }
        JsonNode radius = geometry.hasNonNull("radius")
                ? geometry.path("radius")
                : geometry.path("extent").path("radius");
        JsonNode centre = geometry.path(geometry.hasNonNull("center") ? "center" : "coordinates");
        // Some publishers write a circle's keys into every geometry.
        if (radius.isMissingNode() || geometry.path("coordinates").path(0).isArray()) {
            return GeoJson.shapes(geometry);
        }
        return List.of(Shape.orUnreadable(() -> new Shape.Circle(GeoJson.position(centre), GeoJson.number(radius))));
    }

    private static Map<String, String> with(Map<String, String> known, JsonNode source, List<String> keys) {
        Map<String, String> fields = new LinkedHashMap<>(known);
        for (String key : keys) {
            JsonNode value = source.path(key);
            if (source.hasNonNull(key)) {
                fields.put(key, value.isValueNode() ? value.asText() : value.toString());
            }
        }
        return fields;
    }

    private void keep(String where, List<Shape> shapes, Map<String, String> fields) {
        features.add(new Feature(where, shapes, fields).keptIn(budget));
    }
}
