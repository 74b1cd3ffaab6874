package dev.roost.roads.demo;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Writes roads as OSM ways, with a way of its own, tagged as a bridge, wherever one crosses water. */
final class RoadWriter {
    private final STRtree water = new STRtree();
    private final OsmData osm;

    RoadWriter(Land land, OsmData osm) {
        this.osm = osm;
        for (Land.Watercourse watercourse : land.watercourses()) {
            for (int i = 1; i < watercourse.course().size(); i++) {
                LineSegment reach = segment(watercourse.course(), i);
                water.insert(new Envelope(reach.p0, reach.p1), reach);
            }
        }
    }

    void write(Road road) {
        List<Spot> spots = road.spots();
        int start = 0;
        for (int end = 1; end < spots.size(); end++) {
            boolean bridge = crossesWater(segment(spots, end));
            if (end == spots.size() - 1 || bridge != crossesWater(segment(spots, end + 1))) {
                osm.way(
                        spots.subList(start, end + 1),
                        "highway",
                        road.highway(),
                        "name",
                        road.name(),
                        "ref",
                        road.ref(),
                        "oneway",
                        road.oneWay() ? "yes" : "",
                        "bridge",
                        bridge ? "yes" : "",
                        "layer",
                        bridge ? "1" : "");
                start = end;
            }
        }
    }

    private boolean crossesWater(LineSegment road) {
        List<?> near = water.query(new Envelope(road.p0, road.p1));
        return near.stream().anyMatch(reach -> road.distance((LineSegment) reach) < 0.1);
    }

    private static LineSegment segment(List<Spot> line, int end) {
        Spot from = line.get(end - 1);
        Spot to = line.get(end);
        return new LineSegment(new Coordinate(from.x(), from.y()), new Coordinate(to.x(), to.y()));
    }
}
