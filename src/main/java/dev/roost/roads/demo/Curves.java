package dev.roost.roads.demo;

import java.util.ArrayList;
import java.util.List;

/** Lines and outlines made from a few points. */
final class Curves {
    private Curves() {}

    /** Pairs of kilometres east and north. */
    static List<Spot> km(double... pairs) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            spots.add(Spot.km(pairs[i], pairs[i + 1]));
        }
        return spots;
    }

    /** A Catmull-Rom spline that keeps every given point as a vertex. */
    static List<Spot> through(List<Spot> points, double stepM) {
        List<Spot> curve = new ArrayList<>();
        for (int i = 0; i + 1 < points.size(); i++) {
            Spot before = points.get(Math.max(0, i - 1));
            Spot from = points.get(i);
            Spot to = points.get(i + 1);
            Spot after = points.get(Math.min(points.size() - 1, i + 2));
            int steps = (int) Math.ceil(from.metresTo(to) / stepM);
            curve.add(from);
            for (int step = 1; step < steps; step++) {
                double t = (double) step / steps;
                curve.add(new Spot(
                        spline(before.x(), from.x(), to.x(), after.x(), t),
                        spline(before.y(), from.y(), to.y(), after.y(), t)));
            }
        }
        curve.add(points.get(points.size() - 1));
        return curve;
    }

    static double headingAt(List<Spot> line, int index) {
        return line.get(Math.max(0, index - 1)).headingTo(line.get(Math.min(line.size() - 1, index + 1)));
    }

    /** A closed ring whose length lies along the heading. */
    static List<Spot> rectangle(Spot centre, double heading, double lengthM, double widthM) {
        Spot front = centre.step(heading, lengthM / 2);
        Spot back = centre.step(heading, -lengthM / 2);
        double left = heading + Math.PI / 2;
        Spot first = front.step(left, widthM / 2);
        return List.of(
                first, back.step(left, widthM / 2), back.step(left, -widthM / 2), front.step(left, -widthM / 2), first);
    }

    private static double spline(double a, double b, double c, double d, double t) {
        return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}
