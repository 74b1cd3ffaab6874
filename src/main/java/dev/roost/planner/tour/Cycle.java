package dev.roost.planner.tour;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A closed tour in an array, changed by 2-opt exchanges that can be undone. Either direction may be "next". */
final class Cycle {
    private final int[] nodes;
    private final int[] positions;

    /** The reversed stretches since the last commit, as pairs of first position and length. */
    private int[] journal = new int[256];

    private int journalSize;

    Cycle(int size) {
        nodes = IntStream.range(0, size).toArray();
        positions = nodes.clone();
    }

    int next(int node) {
        int position = positions[node] + 1;
        return nodes[position == nodes.length ? 0 : position];
    }

    int previous(int node) {
        int position = positions[node];
        return nodes[(position == 0 ? nodes.length : position) - 1];
    }

    int ahead(int node, int steps) {
        return nodes[(positions[node] + steps) % nodes.length];
    }

    /** Replaces a–b and c–d, which run the same way round, with a–c and b–d. */
    void exchange(int a, int b, int c, int d) {
        boolean forward = next(a) == b;
        int first = positions[forward ? b : c];
        int length = Math.floorMod(positions[forward ? c : b] - first, nodes.length) + 1;
        if (2 * length > nodes.length) {
            first = positions[forward ? d : a];
            length = nodes.length - length;
        }
        if (journalSize == journal.length) {
            journal = Arrays.copyOf(journal, 2 * journalSize);
        }
        journal[journalSize++] = first;
        journal[journalSize++] = length;
        reverse(first, length);
    }

    int mark() {
        return journalSize;
    }

    void undoTo(int mark) {
        for (; journalSize > mark; journalSize -= 2) {
            reverse(journal[journalSize - 2], journal[journalSize - 1]);
        }
    }

    void commit() {
        journalSize = 0;
    }

    private void reverse(int first, int length) {
        int low = first;
        int high = (first + length - 1) % nodes.length;
        for (int swaps = length / 2; swaps > 0; swaps--) {
            int held = nodes[low];
            nodes[low] = nodes[high];
            nodes[high] = held;
            positions[nodes[low]] = low;
            positions[held] = high;
            low = low + 1 == nodes.length ? 0 : low + 1;
            high = (high == 0 ? nodes.length : high) - 1;
        }
    }
}
