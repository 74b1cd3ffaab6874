package dev.roost.formats.gis;

import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads KML's placemarks, however deep in folders. Links to other files are reported and never followed. */
public final class Kml {
    private static final Pattern TABLE_ROW =
            Pattern.compile("(?i)<t[dh][^<>]*>([^<>]+)</t[dh]>\\s*<td[^<>]*>([^<>]*)</td>");

    private static final int BYTES_A_NUMBER = 64;

    private Kml() {}

    public static boolean isRoot(Element root) {
        return Set.of("kml", "document", "folder", "placemark").contains(root.name());
    }

    public static Layer read(Element root, ReadingBudget budget) {
        List<Feature> features = new ArrayList<>();
        // Coordinates are split into strings before they are read.
        budget.spend(root.find("coordinates", "coord").stream()
                        .mapToLong(list -> list.text()
                                .chars()
                                .filter(c -> c == ',' || c <= ' ')
                                .count())
                        .max()
                        .orElse(0)
                * BYTES_A_NUMBER);
        collect(root, "", feature -> features.add(feature.keptIn(budget)));
        return new Layer(features, Layer.DEGREES);
    }

    private static void collect(Element element, String folder, Consumer<Feature> found) {
        String name = element.text("name");
        String where = "line " + element.line() + (name.isEmpty() ? "" : " (" + NumberText.quote(name) + ")");
        switch (element.name()) {
            case "placemark" ->
                found.accept(new Feature(
                        where,
                        element.find("point", "linestring", "linearring", "polygon", "track", "location").stream()
                                .map(geometry -> Shape.orUnreadable(() -> shape(geometry)))
                                .toList(),
                        fields(element, folder)));
            case "networklink" ->
                found.accept(Feature.unreadable(where, "a link to another file, which is not followed"));
            case "groundoverlay" -> found.accept(Feature.unreadable(where, "a picture"));
            default ->
                element.children()
                        .forEach(child -> collect(
                                child, element.name().equals("folder") && !name.isEmpty() ? name : folder, found));
        }
    }

    private static Map<String, String> fields(Element placemark, String folder) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("name", placemark.text("name"));
        for (Element data : placemark.find("data", "simpledata")) {
            fields.merge(
                    data.attribute("name"),
                    data.name().equals("data") ? data.text("value") : data.text(),
                    (earlier, later) -> later.isEmpty() ? earlier : later);
        }
        // ArcGIS exports a record's columns only as an HTML table in the description.
        String description = placemark.text("description");
        Matcher row = TABLE_ROW.matcher(description);
        boolean isTable = false;
        while (row.find()) {
            fields.putIfAbsent(row.group(1).strip(), row.group(2).strip());
            isTable = true;
        }
        fields.putIfAbsent(
                "description",
                isTable
                        ? ""
                        : description
                                .replaceAll("</?[a-zA-Z][^<>]*>", " ")
                                .replaceAll("\\s+", " ")
                                .strip());
        fields.putIfAbsent("folder", folder);
        fields.entrySet()
                .removeIf(field -> field.getKey().isEmpty() || field.getValue().isEmpty());
        return fields;
    }

    private static Shape shape(Element geometry) {
        return switch (geometry.name()) {
            case "point" -> point(positions(geometry));
            case "location" -> new Shape.Point(position(geometry.text("longitude"), geometry.text("latitude")));
            case "linestring" -> new Shape.Line(positions(geometry));
            case "track" ->
                new Shape.Line(geometry.find("coord").stream()
                        .map(coord -> position(coord.text().split("[\\s,]+")))
                        .toList());
            case "linearring" -> new Shape.Area(List.of(positions(geometry)));
            default ->
                new Shape.Area(Stream.of("outerboundaryis", "innerboundaryis")
                        .flatMap(side -> geometry.find(side).stream())
                        .flatMap(boundary -> boundary.find("linearring").stream())
                        .map(Kml::positions)
                        .toList());
        };
    }

    private static Shape point(List<Position> positions) {
        if (positions.size() > 1) {
            throw new BadInputException("a point with " + positions.size() + " positions");
        }
        return new Shape.Point(positions.get(0));
    }

    private static List<Position> positions(Element geometry) {
        String text =
                geometry.text("coordinates").replaceAll("[\\s\\p{Z}]+", " ").strip();
        if (text.isEmpty()) {
            throw new BadInputException("no coordinates");
        }
        if (!text.contains(",") && text.split(" ", -1).length <= 3) {
            return List.of(position(text.split(" ", -1)));
        }
        // A comma after a height ends a position, though a space follows it.
        String tuples =
                text.replaceAll("(?<![^ ])([^ ,]+,[^ ,]+,[^ ,]+), ", "$1 ").replaceAll(" ?, ?", ",");
        return Arrays.stream(tuples.split(" "))
                .map(tuple -> position(tuple.split(",")))
                .toList();
    }

    private static Position position(String... parts) {
        if (parts.length < 2 || parts.length > 3) {
            throw new BadInputException(NumberText.quote(String.join(",", parts))
                    + " is not longitude,latitude; KML needs decimal points, and spaces between positions");
        }
        return new Position(NumberText.UNGROUPED.parse(parts[0]), NumberText.UNGROUPED.parse(parts[1]));
    }
}
