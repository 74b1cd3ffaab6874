package dev.roost.planner.search;

import dev.roost.planner.Dice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The inner loop: makes random moves on one solution at one temperature. It allocates nothing. */
final class Annealer {
    private static final int MOVES_A_CLOCK_READING = 32;

    // How often each kind of move is tried, relative to the others.
    private static final int REMOVE_STRINGS = 100;
    private static final int RECONNECT = 100;
    private static final int MOVE_STOP = 40;
    private static final int HAND_OVER = 3;
    private static final int REBALANCE = 5;
    private static final int OPEN_STOP = 2;
    private static final int CLOSE_STOP = 3;
    private static final int SPLIT_STOP = 10;
    private static final double STOP_HEAT = 1;
    private static final double HOPE = 400;
    private static final int SETTLING_MOVES = 100;

    /** Draws of -ln(u), since a portable logarithm costs as much as a small move. */
    private static final double[] ALLOWANCES = new double[1024];

    static {
        for (int i = 0; i < ALLOWANCES.length; i++) {
            ALLOWANCES[i] = -StrictMath.log((i + 0.5) / ALLOWANCES.length);
        }
    }

    final Solution solution;
    private final Move[] moves;
    private final Repair repair;
    private final Damage damage = new Damage();
    private final IntList unsettled = new IntList();

    Annealer(Landscape landscape) {
        solution = new Solution(landscape);
        repair = new Repair(solution);
        List<Move> mix = new ArrayList<>();
        mix.addAll(Collections.nCopies(REMOVE_STRINGS, new RemoveStrings(solution)));
        mix.addAll(Collections.nCopies(RECONNECT, new Reconnect(solution)));
        mix.addAll(Collections.nCopies(MOVE_STOP, new MoveStop(solution)));
        mix.addAll(Collections.nCopies(HAND_OVER, new HandOver(solution)));
        mix.addAll(Collections.nCopies(REBALANCE, new Rebalance(solution)));
        mix.addAll(Collections.nCopies(OPEN_STOP, new OpenStop(solution)));
        mix.addAll(Collections.nCopies(CLOSE_STOP, new CloseStop(solution)));
        mix.addAll(Collections.nCopies(SPLIT_STOP, new SplitStop(solution)));
        moves = mix.toArray(Move[]::new);
    }

    /** Returns how many moves it tried. */
    long run(double temperature, Allowance allowance, Dice dice) {
        long startNanos = System.nanoTime();
        long tried = 0;
        for (; tried < allowance.moves() && solution.tasks.size() > 0; tried++) {
            if (tried % MOVES_A_CLOCK_READING == 0 && System.nanoTime() - startNanos >= allowance.nanos()) {
                break;
            }
            step(temperature * ALLOWANCES[dice.below(ALLOWANCES.length)], dice);
        }
        return tried;
    }

    private void step(double leeway, Dice dice) {
        int pick = dice.below(moves.length);
        boolean isLarge = pick >= REMOVE_STRINGS + RECONNECT;
        double mostCost = solution.cost() + leeway * (isLarge ? STOP_HEAT : 1);
        if (attempt(moves[pick], solution.tasks.any(dice), isLarge ? mostCost + HOPE : mostCost, dice)
                && settle(mostCost, dice)) {
            solution.trail.commit();
            assert Recount.confirms(solution);
        } else {
            solution.trail.rollBack();
        }
    }

    private boolean attempt(Move move, int task, double mostCost, Dice dice) {
        damage.clear();
        solution.sorties.rerouted.cleared();
        return move.make(task, damage, mostCost, dice) && repair.mend(damage, mostCost, dice) && solution.keepsLimits();
    }

    /** A change of stops leaves their sorties ragged, so it gets a few small moves in which to prove itself. */
    private boolean settle(double mostCost, Dice dice) {
        if (solution.cost() < mostCost) {
            return true;
        }
        unsettled.cleared();
        for (int i = 0; i < damage.stops.size(); i++) {
            solution.addTasksAt(damage.stops.get(i), unsettled);
        }
        for (int left = SETTLING_MOVES;
                unsettled.size() > 0 && solution.cost() - mostCost < HOPE * left / SETTLING_MOVES;
                left--) {
            solution.trail.checkpoint();
            if (!attempt(moves[dice.below(REMOVE_STRINGS + RECONNECT)], unsettled.any(dice), solution.cost(), dice)) {
                solution.trail.backToCheckpoint();
            } else if (solution.cost() < mostCost) {
                return true;
            }
        }
        return false;
    }
}
