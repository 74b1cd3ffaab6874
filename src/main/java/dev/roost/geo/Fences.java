package dev.roost.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * The obstacles' edges, for the one question that planning asks by the hundred thousand. JTS's prepared geometry
 * answers it too, but builds objects for each leg, which made a first plan seconds late.
 */
final class Fences {
    private static final int EDGES_A_PANEL = 12;
    private static final double ROUNDING = 1e-3;

    private final List<Coordinate[]> panels = new ArrayList<>();
    private final BoxTree index;

    Fences(Geometry obstacles) {
        List<Envelope> boxes = new ArrayList<>();
        for (Object ring : LinearComponentExtracter.getLines(obstacles)) {
            Coordinate[] posts = ((LineString) ring).getCoordinates();
            for (int first = 0; first < posts.length - 1; first += EDGES_A_PANEL) {
                Coordinate[] some = Arrays.copyOfRange(posts, first, Math.min(posts.length, first + EDGES_A_PANEL + 1));
                Envelope box = new Envelope();
                Arrays.stream(some).forEach(box::expandToInclude);
                panels.add(some);
                boxes.add(box);
            }
        }
        this.index = new BoxTree(boxes);
    }

    /** Whether a leg crosses or touches an edge. */
    boolean areMetBy(Coordinate from, Coordinate to) {
        double west = Math.min(from.x, to.x);
        double east = Math.max(from.x, to.x);
        double south = Math.min(from.y, to.y);
        double north = Math.max(from.y, to.y);
        double x = to.x - from.x;
        double y = to.y - from.y;
        BoxTree.Filter isOnTheWay = (left, bottom, right, top) -> left <= east
                && right >= west
                && bottom <= north
                && top >= south
                && Math.abs(x * (bottom + top - 2 * from.y) - y * (left + right - 2 * from.x))
                        <= Math.abs(x) * (top - bottom) + Math.abs(y) * (right - left) + ROUNDING;
        return index.anyMatch(from, isOnTheWay, panel -> meets(panels.get(panel), from, to));
    }

    Horizon horizon(Coordinate from, double farthestM) {
        Horizon horizon = new Horizon(from, farthestM);
        index.anyMatch(from, horizon::mayShow, panel -> {
            horizon.block(panels.get(panel));
            return false;
        });
        return horizon;
    }

    private static boolean meets(Coordinate[] posts, Coordinate from, Coordinate to) {
        double lastSide = side(from, to, posts[0]);
        for (int i = 1; i < posts.length; i++) {
            double nextSide = side(from, to, posts[i]);
            if (lastSide * nextSide <= 0
                    && side(posts[i - 1], posts[i], from) * side(posts[i - 1], posts[i], to) <= 0
                    && Envelope.intersects(from, to, posts[i - 1], posts[i])) {
                return true;
            }
            lastSide = nextSide;
        }
        return false;
    }

    private static double side(Coordinate a, Coordinate b, Coordinate point) {
        return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
    }
}
