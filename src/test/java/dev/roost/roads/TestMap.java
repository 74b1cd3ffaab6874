package dev.roost.roads;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Airspace;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** A small OSM file, drawn in metres east and north of an origin. Ways join wherever they share a point. */
final class TestMap {
    /** Reaches 2 km. */
    static final Fleet FLEET = new Fleet(2, 10, 4000, 0, 0, 0, null, null);

    private final LocalProjection projection;
    private final Map<Position, Integer> nodeIds = new LinkedHashMap<>();
    private final Map<Position, String> nodeTags = new HashMap<>();
    private final List<String> relations = new ArrayList<>();
    private final List<String> ways = new ArrayList<>();

    TestMap() {
        this(new Position(5, 50));
    }

    TestMap(Position origin) {
        projection = new LocalProjection(Surface.EARTH, origin);
    }

    Position at(double east, double north) {
        Position exact = projection.toPosition(new Coordinate(east, north));
        return new Position(Math.rint(exact.x() * 1e7) / 1e7, Math.rint(exact.y() * 1e7) / 1e7);
    }

    Coordinate metres(Position at) {
        return projection.toMetres(at);
    }

    /** Tags are {@code key=value} pairs with spaces between; the numbers are east and north in turn. */
    TestMap way(String tags, double... points) {
        StringBuilder way = new StringBuilder("<way id=\"" + (ways.size() + 1) + "\">");
        for (int i = 0; i < points.length; i += 2) {
            way.append("<nd ref=\"").append(id(at(points[i], points[i + 1]))).append("\"/>");
        }
        ways.add(way + tags(tags) + "</way>\n");
        return this;
    }

    TestMap node(String tags, double east, double north) {
        id(at(east, north));
        nodeTags.put(at(east, north), tags(tags));
        return this;
    }

    /** Members are such as {@code from:1}, for the first way drawn, and {@code via:500,0}, for the node there. */
    TestMap relation(String tags, String members) {
        StringBuilder relation = new StringBuilder("<relation id=\"" + (relations.size() + 1) + "\">");
        for (String member : members.split(" ")) {
            String[] parts = member.split("[:,]");
            boolean isWay = parts.length == 2;
            Object ref = isWay ? parts[1] : id(at(Double.parseDouble(parts[1]), Double.parseDouble(parts[2])));
            relation.append(
                    "<member type=\"%s\" ref=\"%s\" role=\"%s\"/>".formatted(isWay ? "way" : "node", ref, parts[0]));
        }
        relations.add(relation + tags(tags) + "</relation>\n");
        return this;
    }

    TestMap box(String tags, double west, double south, double east, double north) {
        return way(tags, west, south, east, south, east, north, west, north, west, south);
    }

    /** A square of streets from the origin, each block's side tagged as the function says. */
    TestMap streets(int blocks, double blockM, Function<Integer, String> tags) {
        for (int i = 0; i <= blocks; i++) {
            for (int j = 0; j < blocks; j++) {
                double across = i * blockM;
                double along = j * blockM;
                way(tags.apply(i), along, across, along + blockM / 2, across + blockM / 10, along + blockM, across);
                way(tags.apply(i), across, along, across, along + blockM);
            }
        }
        return this;
    }

    String nodesXml() {
        StringBuilder xml = new StringBuilder();
        nodeIds.forEach((at, id) -> xml.append(String.format(
                Locale.ROOT,
                "<node id=\"%d\" lon=\"%.7f\" lat=\"%.7f\">%s</node>\n",
                id,
                at.x(),
                at.y(),
                nodeTags.getOrDefault(at, ""))));
        return xml.toString();
    }

    String waysXml() {
        return String.join("", ways);
    }

    String xml() {
        return "<osm version=\"0.6\">\n" + nodesXml() + waysXml() + String.join("", relations) + "</osm>\n";
    }

    Path write(Path folder) {
        try {
            return Files.writeString(Files.createTempFile(folder, "map", ".osm"), xml());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    RoadNetwork open(Path folder) {
        return RoadNetwork.open(write(folder), folder.resolve("cache"));
    }

    /** Based at the origin, with a task at each pair of numbers. */
    Scenario scenario(double... tasks) {
        List<Position> places = new ArrayList<>();
        for (int i = 0; i < tasks.length; i += 2) {
            places.add(at(tasks[i], tasks[i + 1]));
        }
        return scenario(at(0, 0), FLEET, places);
    }

    static Scenario scenario(Position base, Fleet fleet, List<Position> places) {
        List<Task> tasks = IntStream.range(0, places.size())
                .mapToObj(i -> Task.of("t" + i, places.get(i)))
                .toList();
        return new Scenario("Test", Crs.WGS84, base, null, fleet, ParkingRules.GENERATED, tasks, Airspace.OPEN);
    }

    private int id(Position at) {
        return nodeIds.computeIfAbsent(at, key -> nodeIds.size() + 1);
    }

    private static String tags(String pairs) {
        return pairs.replaceAll("(\\S+)=(\\S+)", "<tag k=\"$1\" v=\"$2\"/>");
    }
}
