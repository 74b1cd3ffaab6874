package dev.roost.planner.search.annealing;

import dev.roost.planner.Dice;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Stopwatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reorders the halts for a mission in which tasks keep arriving. Ground that is swept now must be swept again for
 * what comes later, so the time before then is best spent where tasks lie thickest. A thin area costs little more
 * to sweep once it has filled up.
 */
final class BusiestFirst {
    /** What one more task adds to a later sweep, as a share of a task's mean cost. */
    private static final double MARGINAL_SHARE = 0.45;

    /** "Later" is when new tasks will amount to this share of the open ones. */
    private static final double NEW_SHARE = 0.3;

    private static final int MOST_TRIES = 100_000;
    private static final int TRIES_A_PAIR = 30;
    private static final double FIRST_LEEWAY = 0.5;

    private final ProblemData data;
    private final int[] places;
    private final int[] tasks;
    private final double[] staysS;
    private final double taskPriceS;
    private final double horizonS;

    private BusiestFirst(Subproblem subproblem, List<Halt> halts) {
        this.data = subproblem.data();
        this.places = halts.stream().mapToInt(Halt::candidate).toArray();
        this.tasks = halts.stream().mapToInt(halt -> halt.tasks().size()).toArray();
        this.staysS = new double[halts.size()];
        Stopwatch watch = new Stopwatch(data, subproblem.start());
        for (int i = 0; i < staysS.length; i++) {

            watch.run(halts.get(i));
            staysS[i] = watch.departS() - watch.arriveS();
        }
        int open = Math.max(1, Arrays.stream(tasks).sum());
        this.taskPriceS = MARGINAL_SHARE * watch.homeS() / open;
        this.horizonS = NEW_SHARE * open / subproblem.arrivalsAnHour() * 3600;
    }

    static List<Halt> reorder(Subproblem subproblem, List<Halt> halts, Dice dice) {
        int pinned = subproblem.start().isParked() ? 1 : 0;
        if (halts.size() - pinned < 2) {
            return halts;
        }
        return new BusiestFirst(subproblem, halts)
                .search(pinned, dice).stream().map(halts::get).toList();
    }

    /** Threshold accepting over reversed and shifted stretches. */
    private List<Integer> search(int pinned, Dice dice) {
        List<Integer> present = IntStream.range(0, places.length).boxed().toList();
        List<Integer> best = present;
        double presentS = costS(present);
        double bestS = presentS;
        double leewayS = FIRST_LEEWAY * Arrays.stream(staysS).sum() / places.length;
        int tries = (int) Math.min(MOST_TRIES, (long) TRIES_A_PAIR * places.length * places.length);
        for (int attempt = 0; attempt < tries; attempt++) {
            List<Integer> changed = new ArrayList<>(present);
            int a = pinned + dice.below(places.length - pinned);
            int b = pinned + dice.below(places.length - pinned);
            List<Integer> stretch = changed.subList(Math.min(a, b), Math.max(a, b) + 1);
            int shift = dice.below(2) == 0 ? stretch.size() : 1 + dice.below(stretch.size());
            if (shift == stretch.size() || dice.below(2) == 0) {
                Collections.reverse(stretch.subList(0, shift));
            }
            Collections.rotate(stretch, -shift);
            double changedS = costS(changed);
            if (changedS < presentS + leewayS * dice.share() * (tries - attempt) / tries) {
                present = changed;
                presentS = changedS;
            }
            if (changedS < bestS) {
                best = changed;
                bestS = changedS;
            }
        }
        return best;
    }

    /** The finish, and a price on each task for the chance that it is still open when "later" comes. */
    private double costS(List<Integer> order) {
        double clockS = 0;
        double lateTasks = 0;
        int place = data.startPlace();
        for (int halt : order) {
            clockS += data.driveS(place, places[halt]) + staysS[halt];
            lateTasks += tasks[halt] * clockS * clockS / (clockS * clockS + horizonS * horizonS);
            place = places[halt];
        }
        return clockS + data.driveS(place, data.basePlace()) + taskPriceS * lateTasks;
    }
}
