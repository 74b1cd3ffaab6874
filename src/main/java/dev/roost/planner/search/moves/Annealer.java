package dev.roost.planner.search.moves;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.Recount;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The inner loop: makes random moves on one solution at one temperature. It allocates nothing. */
public final class Annealer {
    // How often each kind of move is tried, relative to the others.
    private static final int REMOVE_STRINGS = 100;
    private static final int RECONNECT = 100;
    private static final int REBALANCE = 5;
    private static final int MOVE_STOP = 40;
    private static final int SPLIT_STOP = 10;
    private static final int HAND_OVER = 3;
    private static final int OPEN_STOP = 2;
    private static final int CLOSE_STOP = 3;

    /** In mean task costs: how bad a change of stops may look beforehand, and once made, and still be pursued. */
    private static final double MOST_EXPECTED_LOSS = 1;

    private static final double MOST_LOSS_TO_SETTLE = 8;

    private static final int SETTLING_MOVES = 100;
    private static final int MOVES_A_CLOCK_READING = 32;

    /** Draws of -ln(u), since a portable logarithm costs as much as a small move. */
    private static final double[] LEEWAYS = new double[1024];

    static {
        for (int i = 0; i < LEEWAYS.length; i++) {
            LEEWAYS[i] = -StrictMath.log((i + 0.5) / LEEWAYS.length);
        }
    }

    public final Solution solution;

    /** The moves within the stops come first, then those that change the stops. */
    private final Move[] moves;

    private final int smallMoves;
    private final Repair repair;
    private final Ruin ruin = new Ruin();
    private final IntList unsettled = new IntList();
    private long tried;

    public Annealer(SearchGraph graph) {
        solution = new Solution(graph);
        repair = new Repair(solution);
        List<Move> mix = new ArrayList<>();
        mix.addAll(Collections.nCopies(REMOVE_STRINGS, new RemoveStrings(solution)));
        mix.addAll(Collections.nCopies(RECONNECT, new Reconnect(solution)));
        mix.addAll(Collections.nCopies(REBALANCE, new Rebalance(solution)));
        smallMoves = mix.size();
        mix.addAll(Collections.nCopies(MOVE_STOP, new MoveStop(solution)));
        mix.addAll(Collections.nCopies(SPLIT_STOP, new SplitStop(solution)));
        mix.addAll(Collections.nCopies(HAND_OVER, new HandOver(solution)));
        mix.addAll(Collections.nCopies(OPEN_STOP, new OpenStop(solution)));
        mix.addAll(Collections.nCopies(CLOSE_STOP, new CloseStop(solution)));
        moves = mix.toArray(Move[]::new);
    }

    /**
     * Returns how many moves it tried.
     *
     * @param unitS the mean cost of a task, in which the temperature is given
     */
    public long run(double temperature, double unitS, long mostMoves, long mostNanos, Dice dice) {
        long startNanos = System.nanoTime();
        tried = 0;
        for (int step = 0; tried < mostMoves && solution.tasks.size() > 0; step++) {
            if (step % MOVES_A_CLOCK_READING == 0 && System.nanoTime() - startNanos >= mostNanos) {
                break;
            }
            if (step(temperature * unitS * LEEWAYS[dice.below(LEEWAYS.length)], unitS, dice)) {
                solution.trail.commit();
                assert Recount.confirms(solution);
            } else {
                solution.trail.rollBack();
            }
        }
        return tried;
    }

    private boolean step(double leewayS, double unitS, Dice dice) {
        int pick = dice.below(moves.length);

        double mostCost = solution.cost() + leewayS;
        double graceS = pick < smallMoves ? 0 : unitS;
        return attempt(
                        moves[pick],
                        solution.tasks.any(dice),
                        mostCost + MOST_EXPECTED_LOSS * graceS,
                        mostCost + MOST_LOSS_TO_SETTLE * graceS,
                        dice)
                && (solution.cost() < mostCost || settle(mostCost, MOST_LOSS_TO_SETTLE * unitS, dice));
    }

    private boolean attempt(Move move, int task, double mostExpected, double mostCost, Dice dice) {
        tried++;
        ruin.clear();
        solution.sorties.rerouted.cleared();
        return move.make(task, ruin, mostExpected, dice) && repair.mend(ruin, mostCost, dice) && solution.keepsLimits();
    }

    /** A change of stops leaves their sorties ragged, so it gets small moves in which to prove itself, while it gains. */
    private boolean settle(double mostCost, double mostLossS, Dice dice) {
        unsettled.cleared();
        for (int i = 0; i < ruin.stops.size(); i++) {
            solution.addTasksAt(ruin.stops.get(i), unsettled);
        }
        for (int left = SETTLING_MOVES;
                unsettled.size() > 0 && solution.cost() - mostCost < mostLossS * left / SETTLING_MOVES;
                left--) {
            solution.trail.checkpoint();
            if (!attempt(moves[dice.below(smallMoves)], unsettled.any(dice), solution.cost(), solution.cost(), dice)) {
                solution.trail.backToCheckpoint();
            } else if (solution.cost() < mostCost) {
                return true;
            }
        }
        return false;
    }
}
