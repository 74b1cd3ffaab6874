package dev.roost.formats.zones;

import dev.roost.model.Position;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A closed outer ring and its holes, in WGS84.
 *
 * @param isWorldWide whether it spans more than half the Earth, as a mask does that bars all but its holes. Any other
 *     outline with such longitudes crosses ±180°.
 */
record Outline(List<List<Position>> rings, boolean isWorldWide) {
    private static final double POLE_TO_POLE_DEG = 150;

    /** Holes that enclose nothing are dropped. */
    static Outline of(List<List<Position>> open) {
        List<List<Position>> rings = Stream.concat(
                        open.stream().limit(1), open.stream().skip(1).filter(ring -> !isFlat(ring)))
                .map(Outline::closed)
                .toList();
        return new Outline(rings, spansTheWorld(rings));
    }

    static boolean isFlat(List<Position> ring) {
        if (ring.isEmpty()) {
            return true;
        }
        Coordinate first = coordinate(ring.get(0));
        return ring.stream()
                .map(Outline::coordinate)
                .filter(at -> !at.equals2D(first))
                .findFirst()
                .map(second -> ring.stream()
                        .allMatch(at -> Orientation.index(first, second, coordinate(at)) == Orientation.COLLINEAR))
                .orElse(true);
    }

    private static Coordinate coordinate(Position at) {
        return new Coordinate(at.x(), at.y());
    }

    private static List<Position> closed(List<Position> ring) {
        return ring.get(0).equals(ring.get(ring.size() - 1))
                ? ring
                : Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList();
    }

    private static boolean spansTheWorld(List<List<Position>> rings) {
        List<Position> shell = rings.get(0);
        DoubleSummaryStatistics east = shell.stream().mapToDouble(Position::x).summaryStatistics();
        if (east.getMax() - east.getMin() <= 180) {
            return false;
        }
        long leaps = IntStream.range(1, shell.size())
                .filter(i -> Math.abs(shell.get(i).x() - shell.get(i - 1).x()) > 180)
                .count();
        Outline across = new Outline(rings, false);
        double lon = shell.get(0).x();
        Envelope box = across.box(lon);
        return leaps == 0
                || leaps % 2 == 1
                || box.getWidth() == 0
                || box.getHeight() > POLE_TO_POLE_DEG
                || rings.stream().skip(1).anyMatch(hole -> !box.covers(across.placed(hole.get(0), lon)));
    }

    int vertices() {
        return rings.stream().mapToInt(List::size).sum();
    }

    /** A corner with no seam at ±180°, in the turn of the Earth that brings the outline nearest to a longitude. */
    Coordinate placed(Position at, double nearLon) {
        if (isWorldWide) {
            return coordinate(at);
        }
        double first = rings.get(0).get(0).x();
        double turns = Math.rint((at.x() - first) / 360) + Math.rint((first - nearLon) / 360);
        return new Coordinate(at.x() - 360 * turns, at.y());
    }

    Envelope box(double nearLon) {
        Envelope box = new Envelope();
        rings.get(0).forEach(at -> box.expandToInclude(placed(at, nearLon)));
        return box;
    }
}
