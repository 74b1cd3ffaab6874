package dev.roost.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A binary tree over numbered boxes, in arrays. JTS's trees can neither go nearest first nor stop early. */
final class BoxTree {
    /** Whether anything within a box may matter. */
    @FunctionalInterface
    interface Filter {
        boolean admits(double west, double south, double east, double north);
    }

    /** Each node's west, south, east and north. A node's first child follows it. */
    private final double[] bounds;

    /** A node's second child, or for a leaf the complement of its box's number. */
    private final int[] links;

    private int size;

    BoxTree(List<Envelope> boxes) {
        links = new int[Math.max(0, 2 * boxes.size() - 1)];
        bounds = new double[4 * links.length];
        if (!boxes.isEmpty()) {
            build(
                    boxes,
                    new ArrayList<>(IntStream.range(0, boxes.size()).boxed().toList()));
        }
    }

    /** Whether a test holds of any box that the filter admits. Those nearer to a point are asked first. */
    boolean anyMatch(Coordinate from, Filter filter, IntPredicate test) {
        return size > 0 && anyMatch(0, from, filter, test);
    }

    private boolean anyMatch(int node, Coordinate from, Filter filter, IntPredicate test) {
        int at = 4 * node;
        if (!filter.admits(bounds[at], bounds[at + 1], bounds[at + 2], bounds[at + 3])) {
            return false;
        }
        if (links[node] < 0) {
            return test.test(~links[node]);
        }
        boolean firstIsNearer = squaredDistance(node + 1, from) <= squaredDistance(links[node], from);
        return anyMatch(firstIsNearer ? node + 1 : links[node], from, filter, test)
                || anyMatch(firstIsNearer ? links[node] : node + 1, from, filter, test);
    }

    static double squaredDistance(Coordinate from, double west, double south, double east, double north) {
        double x = from.x < west ? west - from.x : from.x > east ? from.x - east : 0;
        double y = from.y < south ? south - from.y : from.y > north ? from.y - north : 0;
        return x * x + y * y;
    }

    private double squaredDistance(int node, Coordinate from) {
        return squaredDistance(
                from, bounds[4 * node], bounds[4 * node + 1], bounds[4 * node + 2], bounds[4 * node + 3]);
    }

    private void build(List<Envelope> boxes, List<Integer> numbers) {
        int node = size++;
        Envelope all = new Envelope();
        numbers.forEach(number -> all.expandToInclude(boxes.get(number)));
        System.arraycopy(
                new double[] {all.getMinX(), all.getMinY(), all.getMaxX(), all.getMaxY()}, 0, bounds, 4 * node, 4);
        if (numbers.size() == 1) {
            links[node] = ~numbers.get(0);
            return;
        }
        boolean isWide = all.getWidth() > all.getHeight();
        numbers.sort(Comparator.comparingDouble(number -> {
            Envelope box = boxes.get(number);
            return isWide ? box.getMinX() + box.getMaxX() : box.getMinY() + box.getMaxY();
        }));
        build(boxes, numbers.subList(0, numbers.size() / 2));
        links[node] = size;
        build(boxes, numbers.subList(numbers.size() / 2, numbers.size()));
    }
}
