package dev.roost.formats.gis;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads GeoJSON: a collection, a feature, a geometry or a bare list of them, with or without the old {@code crs}. */
public final class GeoJson {
    private static final Pattern START = Pattern.compile("\\s*+(?:(?://|```).*+\\s++)?(?:\\{|\\[\\s*[{\\]])");

    private GeoJson() {}

    public static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    public static Layer read(JsonNode root, ReadingBudget budget) {
        if (root.isObject() && !root.has("type") && !root.has("features")) {
            throw new BadInputException("this JSON is not GeoJSON: it has no \"type\" and no \"features\"");
        }
        JsonNode list = root.has("features") ? root.path("features") : root;
        List<Feature> features = new ArrayList<>();
        for (JsonNode feature : list.isArray() ? list : List.of(list)) {
            features.add(new Feature("feature " + (features.size() + 1), shapes(geometryOf(feature)), fields(feature))
                    .keptIn(budget));
        }
        return new Layer(features, declaredCrs(root.path("crs")));
    }

    public static JsonNode geometryOf(JsonNode feature) {
        return feature.has("coordinates") || feature.has("geometries") ? feature : feature.path("geometry");
    }

    /** The member is often malformed, so only an EPSG code somewhere in it counts. */
    public static @Nullable String declaredCrs(JsonNode crs) {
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

    private static Map<String, String> fields(JsonNode feature) {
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
        return fields;
    }

    public static List<Shape> shapes(JsonNode geometry) {
        String written = geometry.path("type").asText();
        String type = written.toLowerCase(Locale.ROOT);
        JsonNode coordinates = geometry.path("coordinates");
        if (type.equals("geometrycollection")) {
            return geometry.path("geometries")
                    .valueStream()
                    .flatMap(part -> shapes(part).stream())
                    .toList();
        }
        return (type.startsWith("multi") ? coordinates.valueStream() : Stream.of(coordinates))
                .map(part -> Shape.orUnreadable(() -> switch (type.replaceFirst("^multi", "")) {
                    case "point" -> new Shape.Point(position(part));
                    case "linestring" -> new Shape.Line(positions(part));
                    case "polygon" ->
                        new Shape.Area(
                                part.valueStream().map(GeoJson::positions).toList());
                    case "" -> new Shape.Unreadable("no geometry");
                    default -> new Shape.Unreadable(NumberText.quote(written) + " is not a GeoJSON geometry");
                }))
                .toList();
    }

    private static List<Position> positions(JsonNode list) {
        return list.valueStream().map(GeoJson::position).toList();
    }

    public static Position position(JsonNode pair) {
        if (!pair.isArray() || pair.size() < 2) {
            throw new BadInputException("no coordinates");
        }
        return new Position(number(pair.get(0)), number(pair.get(1)));
    }

    public static double number(JsonNode value) {
        return value.isNumber() ? value.doubleValue() : NumberText.UNGROUPED.parse(value.asText());
    }
}
