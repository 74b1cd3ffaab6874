package dev.roost.geo.shapes;

import dev.roost.model.Limit;
import dev.roost.model.Position;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Counts where rings cross. A thousand shuffled corners cross 100,000 times, and mending a shape takes each one. */
final class Crossings implements SegmentIntersector {
    private final LineIntersector lines = new RobustLineIntersector();
    private final Limit limit;
    private final boolean countsTouches;
    private int count;
    private int pairs;

    private Crossings(Limit limit, boolean countsTouches) {
        this.limit = limit;
        this.countsTouches = countsTouches;
    }

    /** Within one outline, running along or touching itself is as costly as crossing. */
    static void requireFewWithin(List<List<Position>> outline) {
        new Crossings(Limit.CROSSINGS, true).count(outline);
    }

    /** Neighbouring zones share their borders, which does not count. */
    static void requireFewAmong(List<List<Position>> rings) {
        new Crossings(Limit.MISSION_CROSSINGS, false).count(rings);
    }

    private void count(List<List<Position>> rings) {
        new MCIndexNoder(this)
                .computeNodes(rings.stream()
                        .filter(ring -> !ring.isEmpty())
                        .map(Crossings::closed)
                        .toList());
    }

    private static SegmentString closed(List<Position> ring) {
        double first = ring.get(0).x();
        boolean inDegrees = ring.stream().allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90);
        CoordinateList corners = new CoordinateList();
        for (Position at : ring) {
            double turns = inDegrees ? Math.rint((at.x() - first) / 360) : 0;
            corners.add(new Coordinate(at.x() - 360 * turns, at.y()), false);
        }
        corners.closeRing();
        return new BasicSegmentString(corners.toCoordinateArray(), null);
    }

    @Override
    public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
        int apart = Math.abs(i - j);
        if (one.equals(other) && (apart <= 1 || apart == one.size() - 2)) {
            return;
        }
        if (countsTouches) {
            Limit.TANGLES.require(++pairs);
        }
        lines.computeIntersection(
                one.getCoordinate(i), one.getCoordinate(i + 1), other.getCoordinate(j), other.getCoordinate(j + 1));
        if (countsTouches ? lines.hasIntersection() : lines.isProper()) {
            limit.require(++count);
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }
}
