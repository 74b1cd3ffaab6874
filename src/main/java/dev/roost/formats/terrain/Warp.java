package dev.roost.formats.terrain;

/**
 * Maps the points of one grid into another. A projection takes a microsecond a point, so it is worked out for every
 * sixteenth in each direction, which over so short a way is straight to a centimetre.
 */
final class Warp {
    private static final int STEP = 16;

    interface Mapping {
        double[] of(double column, double row);
    }

    /** Where the points of the current row go, from the first column on. */
    final double[] xs;

    final double[] ys;

    private final Mapping exact;
    private final int left;
    private double[][] above = {};
    private double[][] below = {};
    private int top = Integer.MIN_VALUE;

    Warp(Mapping exact, int left, int columns) {
        this.exact = exact;
        this.left = left;
        xs = new double[columns];
        ys = new double[columns];
    }

    void moveTo(int row) {
        int wanted = Math.floorDiv(row, STEP) * STEP;
        if (wanted != top) {
            above = wanted == top + STEP ? below : knots(wanted);
            below = knots(wanted + STEP);
            top = wanted;
        }
        fill(xs, 0, (double) (row - top) / STEP);
        fill(ys, 1, (double) (row - top) / STEP);
    }

    private double[][] knots(int row) {
        double[][] knots = new double[(xs.length - 1) / STEP + 2][];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = exact.of(left + (double) i * STEP, row);
        }
        return knots;
    }

    private void fill(double[] into, int axis, double down) {
        for (int knot = 0; knot * STEP < into.length; knot++) {
            double from = above[knot][axis] + down * (below[knot][axis] - above[knot][axis]);
            double to = above[knot + 1][axis] + down * (below[knot + 1][axis] - above[knot + 1][axis]);
            for (int i = 0; i < STEP && knot * STEP + i < into.length; i++) {
                into[knot * STEP + i] = from + (to - from) * i / STEP;
            }
        }
    }
}
