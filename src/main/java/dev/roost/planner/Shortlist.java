package dev.roost.planner;

import java.util.Arrays;

/** The few items of least cost among those offered, cheapest first. Of equals, the first offered wins. */
public final class Shortlist {
    private final int[] items;
    private final double[] costs;
    private int size;

    public Shortlist(int capacity) {
        items = new int[capacity];
        costs = new double[capacity];
    }

    /** The cost that an item must be under to get in. */
    public double bar() {
        return size < items.length ? Double.POSITIVE_INFINITY : costs[size - 1];
    }

    public void offer(int item, double cost) {
        if (cost >= bar()) {
            return;
        }
        int at = size < items.length ? size++ : size - 1;
        for (; at > 0 && costs[at - 1] > cost; at--) {
            items[at] = items[at - 1];
            costs[at] = costs[at - 1];
        }
        items[at] = item;
        costs[at] = cost;
    }

    public int size() {
        return size;
    }

    public int item(int rank) {
        return items[rank];
    }

    public double cost(int rank) {
        return costs[rank];
    }

    public void clear() {
        size = 0;
    }

    public int[] items() {
        return Arrays.copyOf(items, size);
    }
}
