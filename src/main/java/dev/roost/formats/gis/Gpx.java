package dev.roost.formats.gis;

import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads GPX 1.0 and 1.1: waypoints are points, and routes and tracks are lines. */
public final class Gpx {
    private Gpx() {}

    public static Layer read(Element root, ReadingBudget budget) {
        List<Feature> features = new ArrayList<>();
        boolean hasWaypoints = !root.find("wpt").isEmpty();
        for (Element item : root.find("wpt", "rte", "trk")) {
            if (item.name().equals("wpt")) {
                features.add(point(item).keptIn(budget));
            } else if (item.name().equals("rte") && !hasWaypoints) {
                // A route's points have names of their own, which a line's vertices would lose.
                item.find("rtept").forEach(point -> features.add(point(point).keptIn(budget)));
            } else {
                features.add(feature(
                                item,
                                () -> new Shape.Line(item.find("rtept", "trkpt").stream()
                                        .map(Gpx::position)
                                        .toList()))
                        .keptIn(budget));
            }
        }
        return new Layer(features, Layer.DEGREES);
    }

    private static Feature point(Element point) {
        return feature(point, () -> new Shape.Point(position(point)));
    }

    private static Feature feature(Element item, Supplier<Shape> shape) {
        Map<String, String> fields = new LinkedHashMap<>();
        Stream.concat(
                        item.children().stream(),
                        item.children().stream()
                                .filter(child -> child.name().equals("extensions"))
                                .flatMap(extensions -> extensions.children().stream()))
                .filter(child -> child.children().isEmpty() && !child.text().isEmpty())
                .forEach(child -> fields.putIfAbsent(child.name(), child.text()));
        return new Feature("line " + item.line(), List.of(Shape.orUnreadable(shape)), fields);
    }

    private static Position position(Element point) {
        if (point.attribute("lon").isBlank() || point.attribute("lat").isBlank()) {
            throw new BadInputException("no coordinates");
        }
        return new Position(
                NumberText.UNGROUPED.parse(point.attribute("lon")), NumberText.UNGROUPED.parse(point.attribute("lat")));
    }
}
