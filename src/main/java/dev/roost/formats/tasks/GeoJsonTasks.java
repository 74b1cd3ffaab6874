package dev.roost.formats.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.JsonValue;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads GeoJSON: a collection, a feature, a geometry or a bare list of them, with or without the old {@code crs}. */
final class GeoJsonTasks {
    private final Finds finds = new Finds();

    private GeoJsonTasks() {}

    static TaskFile read(JsonValue json, @Nullable SourceCrs given) {
        JsonNode root = json.node();
        if (root.isObject() && !root.has("type") && !root.has("features")) {
            throw new BadInputException("this JSON is not GeoJSON: it has no \"type\" and no \"features\"");
        }
        JsonNode list = root.has("features") ? root.path("features") : root;
        GeoJsonTasks reader = new GeoJsonTasks();
        int number = 0;
        for (JsonNode feature : list.isArray() ? list : List.of(list)) {
            reader.feature("feature " + ++number, feature);
        }
        String declared = declaredCrs(root.path("crs"));
        SourceCrs crs = given == null && declared != null ? SourceCrs.named(declared) : given;
        // Tools label projected coordinates as WGS84 by default, so that label proves nothing.
        return reader.finds.toFile(
                SourceCrs.givenOrDegrees(SourceCrs.WGS84.equals(crs) ? null : crs, reader.finds.positions()));
    }

    /** The member is often malformed, so only an EPSG code somewhere in it counts. */
    private static @Nullable String declaredCrs(JsonNode crs) {
        if (crs.path("properties").has("code")) {
            return crs.path("properties").path("code").asText();
        }
        List<JsonNode> values = new ArrayList<>(List.of(crs));
        crs.path("properties").forEach(values::add);
        return values.stream()
                .map(JsonNode::asText)
                .filter(text -> text.toUpperCase(Locale.ROOT).contains("EPSG"))
                .findFirst()
                .orElse(null);
    }

    private void feature(String where, JsonNode feature) {
        Map<String, String> fields = new LinkedHashMap<>();
        feature.path("properties").properties().forEach(property -> {
            JsonNode value = property.getValue();
            if (!value.isNull()) {
                fields.put(property.getKey(), value.isValueNode() ? value.asText() : value.toString());
            }
        });
        if (feature.hasNonNull("id")) {
            fields.putIfAbsent("id", feature.path("id").asText());
        }
        boolean isBareGeometry = feature.has("coordinates") || feature.has("geometries");
        geometry(where, isBareGeometry ? feature : feature.path("geometry"), fields);
    }

    private void geometry(String where, JsonNode geometry, Map<String, String> fields) {
        JsonNode coordinates = geometry.path("coordinates");
        String type = geometry.path("type").asText();
        try {
            switch (type.toLowerCase(Locale.ROOT)) {
                case "point" -> finds.point(where, position(coordinates), fields);
                case "multipoint" -> positions(coordinates).forEach(at -> finds.point(where, at, fields));
                case "linestring" -> finds.line(where, positions(coordinates), fields);
                case "multilinestring" -> coordinates.forEach(line -> finds.line(where, positions(line), fields));
                case "geometrycollection" -> geometry.path("geometries").forEach(part -> geometry(where, part, fields));
                case "polygon", "multipolygon" -> finds.skip(where, "an area; only points and lines give tasks");
                case "" -> finds.skip(where, "no geometry");
                default -> finds.skip(where, NumberText.quote(type) + " is not a GeoJSON geometry");
            }
        } catch (BadInputException e) {
            finds.skip(where, String.valueOf(e.getMessage()));
        }
    }

    private static List<Position> positions(JsonNode list) {
        List<Position> positions = new ArrayList<>();
        list.forEach(pair -> positions.add(position(pair)));
        if (positions.isEmpty()) {
            throw new BadInputException("no coordinates");
        }
        return positions;
    }

    private static Position position(JsonNode pair) {
        if (!pair.isArray() || pair.size() < 2) {
            throw new BadInputException("no coordinates");
        }
        return new Position(number(pair.get(0)), number(pair.get(1)));
    }

    private static double number(JsonNode value) {
        return value.isNumber() ? value.doubleValue() : NumberText.UNGROUPED.parse(value.asText());
    }
}
