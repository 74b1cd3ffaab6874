package dev.roost.planner.search.moves;

import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.Sorties;

/** What a move has taken apart, for {@link Repair} to put together. */
public final class Ruin {
    /** The tasks that are in no sortie. */
    final IntList loose = new IntList();

    /** The nodes after which tasks were taken out: long legs, which the neighbour lists may miss. */
    final IntList gaps = new IntList();

    /** The stops that lost something. They are offered new sorties, and closed if left empty. */
    final IntList stops = new IntList();

    void clear() {
        loose.cleared();
        gaps.cleared();
        stops.cleared();
    }

    /** Takes a run of tasks out of their sortie, and closes it if that was all. */
    void cut(Sorties sorties, int first, int count) {
        int sortie = sorties.sortieOf(first);
        int gap = sorties.previous(first);
        sorties.remove(first, count, loose);
        stops.addIfAbsent(sorties.stop(sortie));
        gaps.addIfAbsent(gap);
        sorties.closeIfEmpty(sortie);
    }
}
