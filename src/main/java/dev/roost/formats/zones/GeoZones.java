package dev.roost.formats.zones;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.GeoJson;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads EUROCAE's two formats for UAS geographical zones: ED-269, and ED-318, which is GeoJSON with additions. */
final class GeoZones {
    static final String NAME = "name";
    static final String RESTRICTION = "restriction";
    static final String HEIGHTS = "roost:heights";
    static final String TIMES = "roost:times";
    static final String RADIUS_IN_DOUBT = "roost:radius";

    private static final int LONGEST_NOTE = 1000;

    private GeoZones() {}

    /** Publishers wrap the list in many ways, so a zone is any object whose geometry has a horizontal projection. */
    static Layer ed269(JsonNode root, ReadingBudget budget) {
        List<Feature> features = new ArrayList<>();
        for (JsonNode zone : root.findParents("geometry")) {
            Map<String, String> fields = new LinkedHashMap<>();
            describe(zone, zone.path("restriction"), zone.path("applicability"), fields);
            List<Shape> shapes = new ArrayList<>();
            for (JsonNode volume : listed(zone.path("geometry"))) {
                JsonNode outline = volume.path("horizontalProjection");
                String unit = volume.path("uomDimensions").asText("m");
                if (outline.path("type").asText().equalsIgnoreCase("circle")) {
                    shapes.add(circle(outline.path("center"), outline.path("radius")));
                    fields.put(
                            RADIUS_IN_DOUBT,
                            unit.equalsIgnoreCase("ft") ? unit : fields.getOrDefault(RADIUS_IN_DOUBT, ""));
                } else {
                    shapes.addAll(GeoJson.shapes(outline));
                }
                addHeights(volume, "Limit", "VerticalReference", unit, fields);
            }
            features.add(new Feature("zone " + (features.size() + 1), shapes, fields).keptIn(budget));
        }
        return new Layer(features, Layer.DEGREES);
    }

    static Layer geoJson(JsonNode root, ReadingBudget budget) {
        Layer plain = GeoJson.read(root, budget);
        JsonNode list = root.has("features") ? root.path("features") : root;
        List<Feature> features = new ArrayList<>();
        for (Feature feature : plain.features()) {
            JsonNode node = list.isArray() ? list.get(features.size()) : list;
            JsonNode properties = node.path("properties");
            Map<String, String> fields = new LinkedHashMap<>(feature.fields());
            JsonNode restriction = properties.path(properties.has("restriction") ? "restriction" : "type");
            describe(
                    properties,
                    restriction,
                    properties.path(properties.has("applicability") ? "applicability" : "limitedApplicability"),
                    fields);
            features.add(new Feature(feature.where(), shapes(GeoJson.geometryOf(node), fields), fields).keptIn(budget));
        }
        return new Layer(features, plain.declaredCrs());
    }

    private static List<Shape> shapes(JsonNode geometry, Map<String, String> fields) {
        addHeights(
                geometry.path("layer"),
                "",
                "Reference",
                geometry.path("layer").path("uom").asText("m"),
                fields);
        if (geometry.has("geometries")) {
            return geometry.path("geometries")
                    .valueStream()
                    .flatMap(part -> shapes(part, fields).stream())
                    .toList();
        }
        JsonNode radius = geometry.has("radius")
                ? geometry.path("radius")
                : geometry.path("extent").path("radius");
        return radius.isMissingNode()
                ? GeoJson.shapes(geometry)
                : List.of(circle(geometry.path(geometry.has("center") ? "center" : "coordinates"), radius));
    }

    private static Shape circle(JsonNode centre, JsonNode radius) {
        return Shape.orUnreadable(() -> new Shape.Circle(GeoJson.position(centre), GeoJson.number(radius)));
    }

    private static void describe(JsonNode zone, JsonNode restriction, JsonNode periods, Map<String, String> fields) {
        fields.put(NAME, name(zone.path("name")));
        fields.put("identifier", zone.path("identifier").asText(""));
        fields.put(RESTRICTION, restriction.asText(""));
        fields.put(
                TIMES,
                listed(periods).stream()
                        .filter(period -> !period.path("permanent").asText().equalsIgnoreCase("yes"))
                        .map(GeoZones::period)
                        .filter(period -> !period.isEmpty())
                        .collect(Collectors.joining(" and ")));
    }

    /** ED-318 gives a name in several languages. */
    private static String name(JsonNode name) {
        return listed(name).stream()
                .min(Comparator.comparing(text -> !text.path("lang").asText().startsWith("en")))
                .map(text -> text.isObject() ? text.path("text").asText("") : text.asText(""))
                .orElse("");
    }

    private static String period(JsonNode period) {
        String start = period.path("startDateTime").asText("");
        String end = period.path("endDateTime").asText("");
        boolean hasHours = !period.path("schedule").isEmpty()
                || !period.path("dailyPeriod").isEmpty();
        return ((start.isEmpty() ? "" : " from " + start)
                        + (end.isEmpty() ? "" : " until " + end)
                        + (hasHours ? " at set hours" : ""))
                .strip();
    }

    private static void addHeights(
            JsonNode volume, String value, String reference, String unit, Map<String, String> fields) {
        String heights = Stream.of("lower", "upper")
                .filter(end -> volume.hasNonNull(end + value))
                .map(end -> ((end.equals("lower") ? "from " : "up to ")
                                + volume.path(end + value).asText() + " " + unit.toLowerCase(Locale.ROOT) + " "
                                + volume.path(end + reference).asText(""))
                        .strip())
                .collect(Collectors.joining(" "));
        if (!heights.isEmpty()) {
            fields.merge(
                    HEIGHTS,
                    heights,
                    (known, more) ->
                            known.length() > LONGEST_NOTE || known.contains(more) ? known : known + " and " + more);
        }
    }

    private static List<JsonNode> listed(JsonNode node) {
        return node.isArray() ? node.valueStream().toList() : List.of(node);
    }
}
