package dev.roost.web.api;

import dev.roost.formats.JsonValue;
import dev.roost.model.Crs;
import dev.roost.model.Limit;
import dev.roost.model.Position;
import dev.roost.roads.atlas.AssetKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Which of a region's mapped assets to take as tasks. */
record AssetRequest(Polygon area, Set<AssetKind> kinds, double dwellS) {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    static AssetRequest read(JsonValue json) {
        json.object("polygon", "kinds", "dwellS");
        List<AssetKind> kinds = json.get("kinds").isPresent()
                ? json.get("kinds").list(AssetRequest::kind)
                : List.of(AssetKind.values());
        if (kinds.isEmpty()) {
            throw json.get("kinds").fault("name at least one of " + labels());
        }
        return new AssetRequest(
                polygon(json.get("polygon")),
                Set.copyOf(kinds),
                json.get("dwellS").number(0));
    }

    private static AssetKind kind(JsonValue json) {
        return Arrays.stream(AssetKind.values())
                .filter(kind -> kind.label().equals(json.text()))
                .findFirst()
                .orElseThrow(() -> json.fault("\"" + json.text() + "\" is not one of " + labels()));
    }

    private static List<String> labels() {
        return Arrays.stream(AssetKind.values()).map(AssetKind::label).toList();
    }

    private static Polygon polygon(JsonValue json) {
        List<LinearRing> rings = json.list(AssetRequest::ring);
        if (rings.isEmpty()) {
            throw json.fault("it needs an outer ring");
        }
        Limit.ZONE_VERTICES.require(
                rings.stream().mapToLong(LinearRing::getNumPoints).sum());
        Polygon polygon =
                SHAPES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
        TopologyValidationError flaw = new IsValidOp(polygon).getValidationError();
        if (flaw != null) {
            Position at = new Position(flaw.getCoordinate().x, flaw.getCoordinate().y);
            throw json.fault("the outline must not cross itself, and holes must lie inside it; look near " + at);
        }
        return polygon;
    }

    /** Closes a ring that was left open. */
    private static LinearRing ring(JsonValue json) {
        List<Position> corners = new ArrayList<>(json.list(JsonValue::position));
        corners.forEach(corner -> Crs.WGS84.requireValid("a corner of the polygon", corner));
        if (corners.stream().distinct().count() < 3) {
            throw json.fault("a ring needs at least three different positions");
        }
        if (!corners.get(0).equals(corners.get(corners.size() - 1))) {
            corners.add(corners.get(0));
        }
        return SHAPES.createLinearRing(
                corners.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new));
    }
}
