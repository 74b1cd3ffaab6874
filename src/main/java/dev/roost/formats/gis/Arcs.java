package dev.roost.formats.gis;

import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;

/** Circular arcs as short straight lines. Each method leaves out the start, which the line before has given. */
final class Arcs {
    /** A chord of one degree lies within 4 cm of its arc for each kilometre of radius. */
    private static final double STEP = Math.toRadians(1);

    /** The most memory that one arc becomes. */
    static final int BYTES = 360 * 40;

    private Arcs() {}

    /** An arc that ends where it starts is a whole circle, with its middle opposite. */
    static List<Position> through(Position start, Position middle, Position end) {
        double mx = middle.x() - start.x();
        double my = middle.y() - start.y();
        if (start.equals(end)) {
            return around(start, new Position(start.x() + mx / 2, start.y() + my / 2), end, true);
        }
        double ex = end.x() - start.x();
        double ey = end.y() - start.y();
        double cross = 2 * (mx * ey - my * ex);
        double toMiddle = mx * mx + my * my;
        double toEnd = ex * ex + ey * ey;
        if (Math.abs(cross) <= 1e-6 * Math.sqrt(toMiddle * toEnd)) {
            return List.of(middle, end);
        }
        Position centre = new Position(
                start.x() + (ey * toMiddle - my * toEnd) / cross, start.y() + (mx * toEnd - ex * toMiddle) / cross);
        return around(start, centre, end, cross < 0);
    }

    static List<Position> around(Position start, Position centre, Position end, boolean clockwise) {
        double radius = Math.hypot(start.x() - centre.x(), start.y() - centre.y());
        double from = Math.atan2(start.y() - centre.y(), start.x() - centre.x());
        double sense = clockwise ? -1 : 1;
        double sweep = sense * (Math.atan2(end.y() - centre.y(), end.x() - centre.x()) - from);
        sweep += sweep <= 0 ? 2 * Math.PI : 0;
        int steps = (int) Math.ceil(sweep / STEP);
        List<Position> positions = new ArrayList<>();
        for (int step = 1; step < steps; step++) {
            double angle = from + sense * sweep * step / steps;
            positions.add(new Position(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)));
        }
        positions.add(end);
        return positions;
    }
}
