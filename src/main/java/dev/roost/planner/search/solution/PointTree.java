package dev.roost.planner.search.solution;

import dev.roost.planner.FlightModel;
import dev.roost.planner.Shortlist;

/** A k-d tree over flight points, kept in one array. JTS's trees are planar, and too slow for a replan's first answer. */
public final class PointTree {
    private static final int LEAF = 8;

    private final FlightModel flight;
    private final int[] points;
    private final byte[] axes;

    /** Takes over the array, and leaves it in an order in which near points are mostly near each other. */
    PointTree(FlightModel flight, int[] points) {
        this.flight = flight;
        this.points = points;
        this.axes = new byte[points.length];
        build(0, points.length);
    }

    /** The axis along which a range of points spreads furthest. */
    public static int widestAxis(FlightModel flight, int[] points, int from, int to) {
        int widest = 0;
        double widestSpread = -1;
        for (int axis = 0; axis < FlightModel.AXES; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                least = Math.min(least, flight.coordinate(points[i], axis));
                most = Math.max(most, flight.coordinate(points[i], axis));
            }
            if (most - least > widestSpread) {
                widest = axis;
                widestSpread = most - least;
            }
        }
        return widest;
    }

    private void build(int from, int to) {
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            axes[middle] = (byte) widestAxis(flight, points, from, to);
            select(from, to - 1, middle, axes[middle]);
            build(from, middle);
            build(middle + 1, to);
        }
    }

    /** Hoare's selection: puts the point of this rank in its place, with none greater before it. */
    private void select(int first, int last, int rank, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = flight.coordinate(points[rank], axis);
            int i = low;
            int j = high;
            while (i <= j) {
                while (flight.coordinate(points[i], axis) < pivot) {
                    i++;
                }
                while (flight.coordinate(points[j], axis) > pivot) {
                    j--;
                }
                if (i <= j) {
                    int held = points[i];
                    points[i++] = points[j];
                    points[j--] = held;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    /** The points nearest to one, itself left out, nearest first. */
    int[] nearest(int point, int count) {
        Shortlist found = new Shortlist(count);
        search(point, 0, points.length, found);
        return found.items();
    }

    private void search(int point, int from, int to, Shortlist found) {
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                offer(point, points[i], found);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double beyond = flight.coordinate(point, axes[middle]) - flight.coordinate(points[middle], axes[middle]);
        search(point, beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, found);
        if (beyond * beyond < found.bar()) {
            offer(point, points[middle], found);
            search(point, beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, found);
        }
    }

    private void offer(int point, int other, Shortlist found) {
        double squared = 0;
        for (int axis = 0; axis < FlightModel.AXES; axis++) {
            double apart = flight.coordinate(point, axis) - flight.coordinate(other, axis);
            squared += apart * apart;
        }
        if (other != point) {
            found.offer(other, squared);
        }
    }
}
