package dev.roost.roads.demo;

import java.util.Random;

/** Smooth random relief between about -1 and 1, with finer detail laid over coarser. */
final class Noise {
    private static final int SIDE = 64;

    private final double[] lattice = new double[SIDE * SIDE];
    private final double wavelengthM;
    private final int octaves;

    Noise(long seed, double wavelengthM, int octaves) {
        Random random = new Random(seed);
        for (int i = 0; i < lattice.length; i++) {
            lattice[i] = 2 * random.nextDouble() - 1;
        }
        this.wavelengthM = wavelengthM;
        this.octaves = octaves;
    }

    double at(Spot spot) {
        double x = spot.x() / wavelengthM;
        double y = spot.y() / wavelengthM;
        double sum = 0;
        double weight = 0.7;
        for (int octave = 0; octave < octaves; octave++) {
            // Each octave is turned as well as shrunk, which hides the lattice.
            double turnedX = 0.8 * x - 0.6 * y + 11.3;
            double turnedY = 0.6 * x + 0.8 * y + 5.7;
            sum += weight * interpolate(turnedX, turnedY);
            x = 2 * turnedX;
            y = 2 * turnedY;
            weight *= 0.55;
        }
        return sum;
    }

    private double interpolate(double x, double y) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double across = ease(x - column);
        double south = value(column, row) * (1 - across) + value(column + 1, row) * across;
        double north = value(column, row + 1) * (1 - across) + value(column + 1, row + 1) * across;
        return south + (north - south) * ease(y - row);
    }

    private double value(int column, int row) {
        return lattice[(row & (SIDE - 1)) * SIDE + (column & (SIDE - 1))];
    }

    static double ease(double share) {
        return share * share * (3 - 2 * share);
    }
}
