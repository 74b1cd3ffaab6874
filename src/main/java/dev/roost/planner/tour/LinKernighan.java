package dev.roost.planner.tour;

import dev.roost.planner.Dice;
import dev.roost.planner.Shortlist;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Lin and Kernighan's variable-depth search, restarted by small double-bridge kicks as Martin, Otto and Felten
 * proposed. It finds a short path from the first node to the last; for a closed tour, let those be one place.
 */
public final class LinKernighan {
    private static final int NEIGHBOURS = 8;
    private static final int[] BREADTH = {5, 3, 2};
    private static final int DEEPEST = 12;
    private static final int LONGEST_BRIDGE = 30;
    private static final int SMALLEST_KICKED = 8;
    private static final double GAIN = 1e-7;

    private final int size;
    private final Distances distances;
    private final Cycle cycle;
    private final int[][] neighbours;
    private final int[] waiting;
    private final boolean[] isWaiting;
    private int waitingCount;

    /** The edges that the current chain has added, which it must not take out again. */
    private final int[] added = new int[2 * DEEPEST];

    /** For each depth, the edges to try, by their gain turned into a cost. */
    private final Shortlist[] choices = new Shortlist[DEEPEST];

    private LinKernighan(int size, Distances distances) {
        this.size = size;
        this.distances = distances;
        this.cycle = new Cycle(size);
        this.neighbours = new int[size][];
        this.waiting = new int[size];
        this.isWaiting = new boolean[size];
        Arrays.setAll(neighbours, this::nearest);
        Arrays.setAll(choices, depth -> new Shortlist(NEIGHBOURS));
    }

    /** Improves the path 0, 1, … {@code size - 1}, and returns its nodes in their new order. Both ends stay. */
    public static int[] shorten(int size, Distances distances, long kicks, Dice dice, BooleanSupplier isOver) {
        LinKernighan search = new LinKernighan(size, distances);
        for (int node = 0; node < size && size > 3; node++) {
            search.wake(node);
        }
        search.descend();
        for (long kick = 0; kick < kicks && size >= SMALLEST_KICKED && !isOver.getAsBoolean(); kick++) {
            search.cycle.commit();
            if (search.kick(dice) - search.descend() > GAIN) {
                search.cycle.undoTo(0);
            }
        }
        return search.path();
    }

    private int[] nearest(int node) {
        Shortlist nearest = new Shortlist(NEIGHBOURS);
        for (int other = 0; other < size; other++) {
            if (other != node) {
                nearest.offer(other, distances.between(node, other));
            }
        }
        return nearest.items();
    }

    /** Runs to a local optimum round the woken nodes, and returns the gain. */
    private double descend() {
        double total = 0;
        while (waitingCount > 0) {
            int t1 = waiting[--waitingCount];
            isWaiting[t1] = false;
            double gain = breakEdge(t1, cycle.next(t1));
            total += gain > 0 ? gain : breakEdge(t1, cycle.previous(t1));
        }
        return total;
    }

    private double breakEdge(int t1, int t2) {
        return joinsEnds(t1, t2) ? 0 : deepen(0, t1, t2, distances.between(t1, t2), GAIN);
    }

    /**
     * With t1–t2 taken out, adds t2–t3 and takes out t3–t4. Returns the gain if some chain beats {@code toBeat},
     * leaving it made; otherwise 0, leaving the tour as it was.
     */
    private double deepen(int depth, int t1, int t2, double openGain, double toBeat) {
        boolean forward = cycle.next(t1) == t2;
        Shortlist best = choices[depth];
        best.clear();
        for (int t3 : neighbours[t2]) {
            double gain = openGain - distances.between(t2, t3);
            if (gain <= toBeat) {
                break;
            }
            int t4 = forward ? cycle.previous(t3) : cycle.next(t3);
            if (t3 != t1 && t4 != t2 && !joinsEnds(t3, t4) && !wasAdded(t3, t4, depth)) {
                best.offer(t3, -(gain + distances.between(t3, t4)));
            }
        }
        for (int i = 0; i < Math.min(best.size(), depth < BREADTH.length ? BREADTH[depth] : 1); i++) {
            int t3 = best.item(i);
            int t4 = forward ? cycle.previous(t3) : cycle.next(t3);
            double gain = -best.cost(i);
            double closedGain = gain - distances.between(t4, t1);
            int mark = cycle.mark();
            cycle.exchange(t1, t2, t4, t3);
            added[2 * depth] = t2;
            added[2 * depth + 1] = t3;
            double deeper = depth + 1 < DEEPEST ? deepen(depth + 1, t1, t4, gain, Math.max(toBeat, closedGain)) : 0;
            if (deeper > 0 || closedGain > toBeat) {
                wake(t1);
                wake(t2);
                wake(t3);
                wake(t4);
                return deeper > 0 ? deeper : closedGain;
            }
            cycle.undoTo(mark);
        }
        return 0;
    }

    /** Swaps two short stretches that follow each other, and returns what that costs. */
    private double kick(Dice dice) {
        int longest = Math.min(LONGEST_BRIDGE, (size - 2) / 2);
        int a = dice.below(size);
        int b = cycle.next(a);
        int c = cycle.ahead(b, dice.below(longest));
        int d = cycle.next(c);
        int e = cycle.ahead(d, dice.below(longest));
        int f = cycle.next(e);
        if (joinsEnds(a, b) || joinsEnds(c, d) || joinsEnds(e, f)) {
            return 0;
        }
        cycle.exchange(a, b, e, f);
        cycle.exchange(a, e, d, c);
        cycle.exchange(e, c, b, f);
        for (int node : new int[] {a, b, c, d, e, f}) {
            wake(node);
        }
        return distances.between(a, d)
                + distances.between(e, b)
                + distances.between(c, f)
                - distances.between(a, b)
                - distances.between(c, d)
                - distances.between(e, f);
    }

    /** The edge that closes the path into a cycle is never taken out. */
    private boolean joinsEnds(int a, int b) {
        return a + b == size - 1 && (a == 0 || b == 0);
    }

    private boolean wasAdded(int a, int b, int depth) {
        for (int i = 0; i < 2 * depth; i++) {
            if (added[i] == a && added[i ^ 1] == b) {
                return true;
            }
        }
        return false;
    }

    private void wake(int node) {
        if (!isWaiting[node]) {
            isWaiting[node] = true;
            waiting[waitingCount++] = node;
        }
    }

    private int[] path() {
        boolean forward = cycle.previous(0) == size - 1;
        int[] path = new int[size];
        for (int i = 1; i < size; i++) {
            path[i] = forward ? cycle.next(path[i - 1]) : cycle.previous(path[i - 1]);
        }
        return path;
    }
}
