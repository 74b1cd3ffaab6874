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
    private static final int MOVE_STOP = 10;
    private static final int HAND_OVER = 10;
    private static final int REBALANCE = 5;
    private static final int OPEN_STOP = 2;
    private static final int CLOSE_STOP = 1;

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
            step(solution.cost() + temperature * ALLOWANCES[dice.below(ALLOWANCES.length)], dice);
        }
        return tried;
    }

    private void step(double mostCost, Dice dice) {
        damage.clear();
        Move move = moves[dice.below(moves.length)];
        if (move.make(solution.tasks.any(dice), damage, mostCost, dice) && repair.mend(damage, mostCost, dice)) {
            solution.commit();
            assert Recount.confirms(solution);
        } else {
            solution.rollBack();
        }
    }
}
