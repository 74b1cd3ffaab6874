package dev.roost.formats.gis;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what ArcGIS calls JSON: a query's answer, a feature, a list of them, or the layers of a feature collection. */
public final class EsriJson {
    private static final Set<Integer> WEB_MERCATOR = Set.of(102_100, 102_113, 900_913);

    private EsriJson() {}

    public static boolean isEsri(JsonNode root) {
        JsonNode set = sets(root).get(0);
        JsonNode first =
                features(set).iterator().hasNext() ? features(set).iterator().next() : set;
        return set.path("geometryType").asText().startsWith("esri")
                || root.path("error").has("code")
                || (!first.path("geometry").has("type")
                        && (first.path("attributes").isObject()
                                || Stream.of("x", "points", "paths", "rings").anyMatch(first.path("geometry")::has)));
    }

    /** Whether the server stopped before the last feature, which it says in its GeoJSON too. */
    public static boolean isPartial(JsonNode root) {
        return Stream.concat(Stream.of(root.path("properties")), sets(root).stream())
                .anyMatch(node -> node.path("exceededTransferLimit").asBoolean());
    }

    /** Dates, which ArcGIS counts in milliseconds, become ISO 8601. */
    public static Layer read(JsonNode root, ReadingBudget budget) {
        if (root.has("error")) {
            throw new BadInputException("this is an ArcGIS server's error message, "
                    + NumberText.quote(root.path("error").path("message").asText()) + "; download the layer again");
        }
        List<Feature> features = new ArrayList<>();
        Set<String> systems = new HashSet<>();
        for (JsonNode set : sets(root)) {
            if (set.has("transform")) {
                throw new BadInputException("its coordinates are rounded for drawing; query without quantization");
            }
            Set<String> dates = new HashSet<>();
            set.path("fields")
                    .valueStream()
                    .filter(field -> field.path("type").asText().equals("esriFieldTypeDate"))
                    .forEach(field -> dates.add(field.path("name").asText()));
            String ofSet = crs(set);
            for (JsonNode feature : features(set)) {
                JsonNode geometry = feature.path("geometry");
                String crs = geometry.has("spatialReference") ? crs(geometry) : ofSet;
                if (crs != null && systems.add(crs) && systems.size() > 1) {
                    throw new BadInputException("its features are in several coordinate systems; export them in one");
                }
                features.add(new Feature(
                                "feature " + (features.size() + 1),
                                shapes(geometry, budget.scratch()),
                                fields(feature, dates))
                        .keptIn(budget));
            }
        }
        return new Layer(features, systems.stream().findFirst().orElse(null));
    }

    private static List<JsonNode> sets(JsonNode root) {
        JsonNode layers = (root.has("featureCollection") ? root.path("featureCollection") : root).path("layers");
        List<JsonNode> sets = Stream.concat(
                        Stream.of(root), layers.valueStream().limit(FileLimits.LAYERS.most() + 1L))
                .map(layer -> layer.has("featureSet") ? layer.path("featureSet") : layer)
                .filter(layer -> layer.has("features"))
                .toList();
        FileLimits.LAYERS.require(sets.size());
        return sets.isEmpty() ? List.of(root) : sets;
    }

    private static Iterable<JsonNode> features(JsonNode set) {
        JsonNode list = set.has("features") ? set.path("features") : set.has("feature") ? set.path("feature") : set;
        return list.isArray() ? list : List.of(list);
    }

    private static @Nullable String crs(JsonNode owner) {
        JsonNode reference = owner.path("spatialReference");
        int code = reference.path("latestWkid").asInt(reference.path("wkid").asInt());
        if (code == 0) {
            return reference.hasNonNull("wkt") ? reference.path("wkt").asText() : null;
        }
        return "EPSG:" + (WEB_MERCATOR.contains(code) ? 3857 : code);
    }

    private static Map<String, String> fields(JsonNode feature, Set<String> dates) {
        Map<String, String> fields = new LinkedHashMap<>();
        feature.path("attributes").properties().forEach(attribute -> {
            JsonNode value = attribute.getValue();
            if (value.isNumber() && dates.contains(attribute.getKey())) {
                fields.put(
                        attribute.getKey(), Instant.ofEpochMilli(value.asLong()).toString());
            } else if (!value.isNull()) {
                fields.put(attribute.getKey(), value.isValueNode() ? value.asText() : value.toString());
            }
        });
        return fields;
    }

    private static List<Shape> shapes(JsonNode geometry, ReadingBudget budget) {
        try {
            if (geometry.hasNonNull("x") && !geometry.path("x").asText().equals("NaN")) {
                return List.of(new Shape.Point(position(geometry, "x", "y")));
            }
            if (geometry.hasNonNull("xmin")) {
                Position first = position(geometry, "xmin", "ymin");
                return List.of(new Shape.Area(List.of(List.of(
                        first,
                        position(geometry, "xmax", "ymin"),
                        position(geometry, "xmax", "ymax"),
                        position(geometry, "xmin", "ymax"),
                        first))));
            }
            List<Shape> shapes = new ArrayList<>(Rings.areas(parts(geometry, "rings", "curveRings", budget)));
            parts(geometry, "paths", "curvePaths", budget).forEach(path -> shapes.add(new Shape.Line(path)));
            geometry.path("points").forEach(point -> shapes.add(new Shape.Point(GeoJson.position(point))));
            return shapes;
        } catch (BadInputException e) {
            return List.of(new Shape.Unreadable(String.valueOf(e.getMessage())));
        }
    }

    private static Position position(JsonNode geometry, String x, String y) {
        return new Position(GeoJson.number(geometry.path(x)), GeoJson.number(geometry.path(y)));
    }

    private static List<List<Position>> parts(JsonNode geometry, String plain, String curved, ReadingBudget budget) {
        List<List<Position>> parts = new ArrayList<>();
        for (JsonNode part : geometry.path(geometry.has(curved) ? curved : plain)) {
            List<Position> line = new ArrayList<>();
            for (JsonNode step : part) {
                if (step.isObject() && !line.isEmpty()) {
                    budget.spend(Arcs.BYTES);
                    line.addAll(arc(line.get(line.size() - 1), step));
                } else {
                    line.add(GeoJson.position(step));
                }
            }
            if (!line.isEmpty()) {
                parts.add(line);
            }
        }
        return parts;
    }

    /** "c" is an end and a point on the way; "a" is an end, a centre and two flags, and then what makes an ellipse. */
    private static List<Position> arc(Position start, JsonNode step) {
        JsonNode c = step.path("c");
        JsonNode a = step.path("a");
        if (c.isArray()) {
            return Arcs.through(start, GeoJson.position(c.path(1)), GeoJson.position(c.path(0)));
        }
        if (a.isArray() && a.path(6).asDouble(1) == 1) {
            return Arcs.around(
                    start,
                    GeoJson.position(a.path(1)),
                    GeoJson.position(a.path(0)),
                    a.path(3).asInt() == 1);
        }
        throw new BadInputException("an ellipse or Bézier curve; export it without true curves");
    }
}
