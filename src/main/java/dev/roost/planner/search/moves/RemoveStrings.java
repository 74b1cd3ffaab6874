package dev.roost.planner.search.moves;

import static dev.roost.planner.search.solution.Stops.NONE;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;

/** Takes out a few runs of tasks that pass near one task, after Christiaens and Vanden Berghe's string removal. */
final class RemoveStrings implements Move {
    private static final int MOST_STRINGS = 3;
    private static final int LONGEST = 8;

    private final SearchGraph graph;
    private final Sorties sorties;
    private final IntList ruined = new IntList();

    RemoveStrings(Solution solution) {
        this.graph = solution.graph;
        this.sorties = solution.sorties;
    }

    @Override
    public boolean make(int task, Ruin ruin, double mostCost, Dice dice) {
        int strings = 1 + dice.below(MOST_STRINGS);
        int[] neighbours = graph.neighbours(task);
        ruined.cleared();
        for (int k = -1; k < neighbours.length && ruined.size() < strings; k++) {
            int near = k < 0 ? task : neighbours[k];
            int sortie = sorties.sortieOf(near);
            // A long sortie passes one spot several times, and is then as good as several.
            if (sortie != NONE && (ruined.indexOf(sortie) < 0 || sorties.size(sortie) > 3 * LONGEST)) {
                ruined.add(sortie);
                cutRound(near, 1 + dice.below(Math.min(LONGEST, sorties.size(sortie))), ruin, dice);
            }
        }
        return true;
    }

    private void cutRound(int task, int length, Ruin ruin, Dice dice) {
        int first = task;
        int last = task;
        int count = 1;
        for (int back = dice.below(length); back > 0 && sorties.isTask(sorties.previous(first)); back--) {
            first = sorties.previous(first);
            count++;
        }
        for (; count < length && sorties.isTask(sorties.next(last)); count++) {
            last = sorties.next(last);
        }
        ruin.cut(sorties, first, count);
    }
}
