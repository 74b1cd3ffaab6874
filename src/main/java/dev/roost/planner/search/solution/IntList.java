package dev.roost.planner.search.solution;

import dev.roost.planner.Dice;
import java.util.Arrays;
import java.util.List;

/** A reusable list that allocates nothing once it has grown. */
public final class IntList {
    private int[] items = new int[64];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    /** Adds another list's items from one index up to, but without, another; backwards if that one is lower. */
    public void addRange(IntList other, int from, int to) {
        for (int i = from; i != to; i += from < to ? 1 : -1) {
            add(other.items[i]);
        }
    }

    public void addIfAbsent(int item) {
        if (indexOf(item) < 0) {
            add(item);
        }
    }

    public int indexOf(int item) {
        for (int i = 0; i < size; i++) {
            if (items[i] == item) {
                return i;
            }
        }
        return -1;
    }

    public IntList cleared() {
        size = 0;
        return this;
    }

    public int any(Dice dice) {
        return items[dice.below(size)];
    }

    public void shuffle(Dice dice) {
        for (int i = size - 1; i > 0; i--) {
            int j = dice.below(i + 1);
            int held = items[i];
            items[i] = items[j];
            items[j] = held;
        }
    }

    List<Integer> toList() {
        Integer[] boxed = new Integer[size];
        Arrays.setAll(boxed, i -> items[i]);
        return List.of(boxed);
    }
}
