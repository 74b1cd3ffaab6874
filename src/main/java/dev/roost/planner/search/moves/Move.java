package dev.roost.planner.search.moves;

import dev.roost.planner.Dice;

/** One kind of change to a solution. It may leave tasks loose in the ruin, but no sortie too long. */
interface Move {
    /**
     * Makes a change round a task. Returns false if there is none to make; the solution is then rolled back.
     *
     * @param mostCost the cost above which the result will be refused, for moves that can tell early
     */
    boolean make(int task, Ruin ruin, double mostCost, Dice dice);
}
