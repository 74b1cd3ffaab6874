package dev.roost.planner.search.solution;

import java.util.Arrays;

/** An array that remembers what it overwrites, for a {@link Trail}. */
final class UndoableInts {
    private final int[] values;
    private int[] trail = new int[1024];
    private int trailSize;
    private int checkpoint;

    UndoableInts(int size) {
        values = new int[size];
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        if (trailSize == trail.length) {
            trail = Arrays.copyOf(trail, 2 * trailSize);
        }
        trail[trailSize++] = index;
        trail[trailSize++] = values[index];
        values[index] = value;
    }

    /** For good: a rollback does not undo it. */
    void fill(int value) {
        Arrays.fill(values, value);
        commit();
    }

    void commit() {
        trailSize = 0;
        checkpoint = 0;
    }

    void checkpoint() {
        checkpoint = trailSize;
    }

    void backToCheckpoint() {
        for (int i = trailSize; i > checkpoint; i -= 2) {
            values[trail[i - 2]] = trail[i - 1];
        }
        trailSize = checkpoint;
    }

    void rollBack() {
        checkpoint = 0;
        backToCheckpoint();
    }
}
