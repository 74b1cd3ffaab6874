package dev.roost.roads.demo;

import java.util.Arrays;
import java.util.List;

/** The distance to the nearest of many spots, up to a limit, kept on a grid so that asking costs nothing. */
final class Nearness {
    private final double limitM;
    private final double cellM;
    private final int columns;
    private final int rows;
    private final double[] metres;

    Nearness(double limitM) {
        this.limitM = limitM;
        this.cellM = Math.max(40, limitM / 20);
        this.columns = (int) (2 * Spot.HALF_WIDTH_M / cellM) + 2;
        this.rows = (int) (2 * Spot.HALF_HEIGHT_M / cellM) + 2;
        this.metres = new double[columns * rows];
        Arrays.fill(metres, limitM);
    }

    Nearness add(List<Spot> spots) {
        int reach = (int) (limitM / cellM) + 1;
        for (Spot spot : spots) {
            int column = (int) ((spot.x() + Spot.HALF_WIDTH_M) / cellM);
            int row = (int) ((spot.y() + Spot.HALF_HEIGHT_M) / cellM);
            for (int r = Math.max(0, row - reach); r <= Math.min(rows - 1, row + reach); r++) {
                for (int c = Math.max(0, column - reach); c <= Math.min(columns - 1, column + reach); c++) {
                    Spot corner = new Spot(c * cellM - Spot.HALF_WIDTH_M, r * cellM - Spot.HALF_HEIGHT_M);
                    metres[r * columns + c] = Math.min(metres[r * columns + c], spot.metresTo(corner));
                }
            }
        }
        return this;
    }

    double at(Spot spot) {
        double x = Math.max(0, Math.min(columns - 1.001, (spot.x() + Spot.HALF_WIDTH_M) / cellM));
        double y = Math.max(0, Math.min(rows - 1.001, (spot.y() + Spot.HALF_HEIGHT_M) / cellM));
        int cell = ((int) y) * columns + (int) x;
        double across = x - (int) x;
        double south = metres[cell] * (1 - across) + metres[cell + 1] * across;
        double north = metres[cell + columns] * (1 - across) + metres[cell + columns + 1] * across;
        return south + (north - south) * (y - (int) y);
    }
}
