package dev.roost.roads.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The outlines of wherever a field is above zero, by marching squares. Outer rings run anticlockwise. */
final class Contours {
    private static final double CELL_M = 50;
    private static final int COLUMNS = (int) (2 * Spot.HALF_WIDTH_M / CELL_M) + 1;
    private static final int ROWS = (int) (2 * Spot.HALF_HEIGHT_M / CELL_M) + 1;

    private final double[] values = new double[COLUMNS * ROWS];

    /** From each crossed grid edge to the next. An edge is twice its first corner, plus one if it runs north. */
    private final TreeMap<Integer, Integer> next = new TreeMap<>();

    private Contours(ToDoubleFunction<Spot> field) {
        for (int corner = 0; corner < values.length; corner++) {
            Spot spot = spot(corner);
            values[corner] = spot.metresToEdge() > 0 ? field.applyAsDouble(spot) : -1;
        }
        for (int corner = 0; corner < values.length - COLUMNS; corner++) {
            if (corner % COLUMNS < COLUMNS - 1) {
                link(corner);
            }
        }
    }

    static List<List<Spot>> of(ToDoubleFunction<Spot> field) {
        Contours contours = new Contours(field);
        List<List<Spot>> rings = new ArrayList<>();
        while (!contours.next.isEmpty()) {
            List<Spot> ring = new ArrayList<>();
            for (Integer edge = contours.next.firstKey(); edge != null; edge = contours.next.remove(edge)) {
                ring.add(contours.crossing(edge));
            }
            rings.add(ring);
        }
        return rings;
    }

    private void link(int cell) {
        int[] corners = {cell, cell + 1, cell + 1 + COLUMNS, cell + COLUMNS};
        int[] edges = {2 * cell, 2 * (cell + 1) + 1, 2 * (cell + COLUMNS), 2 * cell + 1};
        for (int side = 0; side < 4; side++) {
            if (values[corners[side]] > 0 && values[corners[(side + 1) % 4]] <= 0) {
                int exit = (side + 1) % 4;
                while (values[corners[(exit + 1) % 4]] <= 0) {
                    exit = (exit + 1) % 4;
                }
                next.put(edges[side], edges[exit]);
            }
        }
    }

    private Spot crossing(int edge) {
        int from = edge / 2;
        int to = from + (edge % 2 == 0 ? 1 : COLUMNS);
        return spot(from).towards(spot(to), values[from] / (values[from] - values[to]));
    }

    private static Spot spot(int corner) {
        int row = corner / COLUMNS;
        return new Spot((corner % COLUMNS) * CELL_M - Spot.HALF_WIDTH_M, row * CELL_M - Spot.HALF_HEIGHT_M);
    }
}
