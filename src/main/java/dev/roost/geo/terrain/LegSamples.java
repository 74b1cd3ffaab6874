package dev.roost.geo.terrain;

import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.Arrays;

/**
 * The ground under one straight leg, in so few samples that planning can ask for a hundred thousand legs. Ridges and
 * gullies lie on the lines between posts, so it is sampled where it crosses those. Between two it is a parabola.
 */
final class LegSamples {
    /** Over this distance a line that is straight in degrees is within a few centimetres of the one flown. */
    private static final double PIECE_M = 1000;

    /** How far the ground may stray from the straight line between two samples. */
    private static final double ERROR_M = 0.4;

    /** Lines crowd together near the poles and at the corners of cells. */
    private static final double LEAST_APART_M = 0.05;

    private final Terrain terrain;
    private final double leastShare;
    private double[] shares;
    private double[] groundM;
    private int size;
    private Position last;

    /** The ends' altitudes stand in for their ground where that is unknown. */
    LegSamples(Terrain terrain, Position from, double fromM, Position to, double toM, double lengthM) {
        this.terrain = terrain;
        this.leastShare = LEAST_APART_M / lengthM;
        this.shares = new double[8 + (int) (lengthM / 20)];
        this.groundM = new double[shares.length];
        this.last = from;
        add(0, terrain.groundM(from));
        int pieces = Math.max(1, (int) Math.ceil(lengthM / PIECE_M));
        Position start = from;
        for (int piece = 1; piece <= pieces; piece++) {
            Position end = Surface.EARTH.between(from, to, (double) piece / pieces);
            addCrossings(start, end, (piece - 1.0) / pieces, 1.0 / pieces);
            extendTo(end, (double) piece / pieces);
            start = end;
        }
        groundM[0] = Double.isNaN(groundM[0]) ? fromM : groundM[0];
        groundM[size - 1] = Double.isNaN(groundM[size - 1]) ? toM : groundM[size - 1];
        bridge();
    }

    int size() {
        return size;
    }

    double share(int sample) {
        return shares[sample];
    }

    double groundM(int sample) {
        return groundM[sample];
    }

    private void addCrossings(Position start, Position end, double startShare, double pieceShare) {
        double posts = Math.max(terrain.postsADegree(start), terrain.postsADegree(end));
        double east = wrapped(end.x() - start.x());
        double north = end.y() - start.y();
        double column = east > 0 ? Math.ceil(start.x() * posts) : Math.floor(start.x() * posts);
        double row = north > 0 ? Math.ceil(start.y() * posts) : Math.floor(start.y() * posts);
        while (true) {
            double toColumn = east == 0 ? 1 : (column / posts - start.x()) / east;
            double toRow = north == 0 ? 1 : (row / posts - start.y()) / north;
            double along = Math.min(toColumn, toRow);
            if (along >= 1) {
                return;
            }
            // Exactly on the line, so that the edge of a tile or a void counts as known.
            boolean isColumn = toColumn <= toRow;
            double share = startShare + along * pieceShare;
            if (share - shares[size - 1] >= leastShare && (1 - along) * pieceShare >= leastShare) {
                extendTo(
                        new Position(
                                wrapped(isColumn ? column / posts : start.x() + along * east),
                                isColumn ? start.y() + along * north : row / posts),
                        share);
            }
            column += isColumn ? Math.signum(east) : 0;
            row += isColumn ? 0 : Math.signum(north);
        }
    }

    private void extendTo(Position next, double share) {
        double lastShare = shares[size - 1];
        double lastM = groundM[size - 1];
        double nextM = terrain.groundM(next);
        Position middle = new Position(wrapped(last.x() + wrapped(next.x() - last.x()) / 2), (last.y() + next.y()) / 2);
        double bulgeM = terrain.groundM(middle) - (lastM + nextM) / 2;
        int parts = Double.isNaN(bulgeM) ? 1 : (int) Math.ceil(Math.sqrt(Math.abs(bulgeM) / ERROR_M));
        for (int part = 1; part < parts; part++) {
            double along = (double) part / parts;
            add(
                    lastShare + along * (share - lastShare),
                    lastM + along * (nextM - lastM) + 4 * bulgeM * along * (1 - along));
        }
        add(share, nextM);
        last = next;
    }

    private void add(double share, double heightM) {
        if (size == shares.length) {
            shares = Arrays.copyOf(shares, 2 * size);
            groundM = Arrays.copyOf(groundM, 2 * size);
        }
        shares[size] = share;
        groundM[size++] = heightM;
    }

    /** Unknown ground is taken to be as high as the higher of its two known ends. */
    private void bridge() {
        int known = 0;
        for (int sample = 1; sample < size; sample++) {
            if (!Double.isNaN(groundM[sample])) {
                if (sample > known + 1) {
                    Arrays.fill(groundM, known + 1, sample, Math.max(groundM[known], groundM[sample]));
                }
                known = sample;
            }
        }
    }

    private static double wrapped(double degrees) {
        return degrees > 180 ? degrees - 360 : degrees < -180 ? degrees + 360 : degrees;
    }
}
