package dev.roost.roads.atlas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Small OSM files, placed in the units of one tile at the highest zoom so that expected shapes can be read off. */
final class Sketch {
    static final int X = 8500;
    static final int Y = 5600;
    static final Polygon WORLD = box(-180, -90, 180, 90);
    static final Set<AssetKind> ALL = Set.of(AssetKind.values());

    private final StringBuilder xml = new StringBuilder();

    static Polygon box(double west, double south, double east, double north) {
        return (Polygon) Feature.GEOMETRY.toGeometry(new Envelope(west, east, south, north));
    }

    /** A kind's parts, with the steps added up. */
    static List<Coordinate[]> parts(Tile tile, FeatureKind kind) {
        List<Coordinate[]> parts = new ArrayList<>();
        tile.features().forEach((caption, all) -> {
            if (caption.kind() == kind) {
                all.forEach(steps -> parts.add(points(steps)));
            }
        });
        return parts;
    }

    Sketch node(long id, double x, double y, String... tags) {
        double lon = (X + x / Tile.UNITS) / (1 << Tile.HIGHEST_ZOOM) * 360 - 180;
        double south = (Y + y / Tile.UNITS) / (1 << Tile.HIGHEST_ZOOM);
        double lat = Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * south))));
        xml.append(String.format(Locale.ROOT, "<node id='%d' lon='%.7f' lat='%.7f'>", id, lon, lat));
        return end("node", tags);
    }

    /** Four corners, numbered from the id. */
    Sketch square(long id, double from, double to) {
        return node(id, from, from).node(id + 1, to, from).node(id + 2, to, to).node(id + 3, from, to);
    }

    Sketch way(long id, List<Integer> nodes, String... tags) {
        xml.append("<way id='" + id + "'>");
        nodes.forEach(node -> xml.append("<nd ref='" + node + "'/>"));
        return end("way", tags);
    }

    Sketch lake(List<Integer> outer, List<Integer> inner) {
        xml.append("<relation id='1'>");
        outer.forEach(way -> xml.append("<member type='way' role='outer' ref='" + way + "'/>"));
        inner.forEach(way -> xml.append("<member type='way' role='inner' ref='" + way + "'/>"));
        return end("relation", "type=multipolygon", "natural=water");
    }

    String xml() {
        return "<osm version='0.6'>" + xml + "</osm>";
    }

    Atlas build(Path folder) throws IOException {
        Atlas.build(Files.writeString(folder.resolve("sketch"), xml()), folder.resolve("atlas"));
        return Atlas.open(folder.resolve("atlas"));
    }

    private Sketch end(String element, String... tags) {
        for (String tag : tags) {
            xml.append("<tag k='" + tag.replaceFirst("=", "' v='") + "'/>");
        }
        xml.append("</" + element + ">\n");
        return this;
    }

    private static Coordinate[] points(int[] steps) {
        Coordinate[] points = new Coordinate[steps.length / 2];
        Coordinate at = new Coordinate();
        for (int i = 0; i < points.length; i++) {
            at = new Coordinate(at.x + steps[2 * i], at.y + steps[2 * i + 1]);
            points[i] = at;
        }
        return points;
    }
}
