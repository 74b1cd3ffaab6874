package dev.roost.formats.gis;

import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/** Sorts the rings of an Esri polygon, in which outlines run clockwise and holes the other way, in any order. */
final class Rings {
    /** Every hole is held against every outline. */
    private static final long MOST_STEPS = 500_000_000;

    private record Ring(List<Position> positions, Coordinate[] points, Envelope box, double clockwiseArea) {
        static Ring of(List<Position> positions) {
            Coordinate[] points = new Coordinate[positions.size() + 1];
            for (int i = 0; i < points.length; i++) {
                Position at = positions.get(i % positions.size());
                points[i] = new Coordinate(at.x(), at.y());
            }
            return new Ring(positions, points, CoordinateArrays.envelope(points), Area.ofRingSigned(points));
        }

        /** A hole may touch its outline, so a few of its points are tried. */
        boolean holds(Ring hole) {
            for (int i = 0; i < 3; i++) {
                int place = RayCrossingCounter.locatePointInRing(hole.points[i * hole.points.length / 3], points);
                if (place != Location.BOUNDARY) {
                    return place == Location.INTERIOR;
                }
            }
            return false;
        }
    }

    private Rings() {}

    /** A hole that lies in no outline is an outline drawn the wrong way round. */
    static List<Shape> areas(List<List<Position>> parts) {
        List<Ring> rings =
                parts.stream().filter(part -> !part.isEmpty()).map(Ring::of).toList();
        List<Ring> outlines = rings.stream()
                .filter(ring -> ring.clockwiseArea >= 0)
                .sorted((a, b) -> Double.compare(a.clockwiseArea, b.clockwiseArea))
                .toList();
        List<List<List<Position>>> areas = new ArrayList<>();
        outlines.forEach(outline -> areas.add(new ArrayList<>(List.of(outline.positions))));
        long steps = 0;
        for (Ring hole : rings.stream().filter(ring -> ring.clockwiseArea < 0).toList()) {
            int owner = 0;
            for (; owner < outlines.size(); owner++) {
                Ring outline = outlines.get(owner);
                boolean mayHold = outline.box.covers(hole.box);
                steps += mayHold ? outline.points.length : 1;
                if (mayHold && outline.holds(hole)) {
                    break;
                }
            }
            if (steps > MOST_STEPS) {
                return List.of(new Shape.Unreadable("an area with too many holes"));
            }
            if (owner < outlines.size()) {
                areas.get(owner).add(hole.positions);
            } else {
                areas.add(List.of(hole.positions));
            }
        }
        return areas.stream().<Shape>map(Shape.Area::new).toList();
    }
}
