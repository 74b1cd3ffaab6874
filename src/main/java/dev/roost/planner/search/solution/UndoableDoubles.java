package dev.roost.planner.search.solution;

import java.util.Arrays;

/** The twin of {@link UndoableInts}. */
final class UndoableDoubles {
    private double[] values;
    private int[] indexes = new int[512];
    private double[] overwritten = new double[512];
    private int trailSize;
    private int checkpoint;

    UndoableDoubles(int size) {
        values = new double[size];
    }

    void growTo(int size) {
        if (size > values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
    }

    double get(int index) {
        return values[index];
    }

    void set(int index, double value) {
        if (trailSize == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * trailSize);
            overwritten = Arrays.copyOf(overwritten, 2 * trailSize);
        }
        indexes[trailSize] = index;
        overwritten[trailSize++] = values[index];
        values[index] = value;
    }

    void add(int index, double amount) {
        set(index, values[index] + amount);
    }

    void commit() {
        trailSize = 0;
        checkpoint = 0;
    }

    void checkpoint() {
        checkpoint = trailSize;
    }

    void backToCheckpoint() {
        for (int i = trailSize - 1; i >= checkpoint; i--) {
            values[indexes[i]] = overwritten[i];
        }
        trailSize = checkpoint;
    }

    void rollBack() {
        checkpoint = 0;
        backToCheckpoint();
    }
}
