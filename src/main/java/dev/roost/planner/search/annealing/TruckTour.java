package dev.roost.planner.search.annealing;

import dev.roost.planner.Dice;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import dev.roost.planner.search.solution.Sorties;
import dev.roost.planner.tour.LinKernighan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reorders the halts for a shorter drive. Lin–Kernighan sees mean times; the true, one-way times have the last word. */
final class TruckTour {
    private TruckTour() {}

    static List<Halt> shorten(ProblemData data, Start start, List<Halt> halts, long kicks, Dice dice) {
        int pinned = start.isParked() ? 1 : 0;
        List<Halt> movable = halts.subList(pinned, halts.size());
        if (movable.size() < 2) {
            return halts;
        }
        int[] places = new int[movable.size() + 2];
        places[0] = start.isParked() ? start.parkedAt() : data.startPlace();
        for (int i = 0; i < movable.size(); i++) {
            places[i + 1] = movable.get(i).candidate();
        }
        places[places.length - 1] = data.basePlace();
        int[] path = LinKernighan.shorten(places.length, (a, b) -> meanS(data, places, a, b), kicks, dice, () -> false);

        List<Halt> forward = new ArrayList<>(halts.subList(0, pinned));
        for (int i = 1; i < path.length - 1; i++) {
            forward.add(movable.get(path[i] - 1));
        }
        List<Halt> backward = new ArrayList<>(forward);
        Collections.reverse(backward.subList(pinned, backward.size()));
        List<Halt> best = halts;
        for (List<Halt> order : List.of(forward, backward)) {
            best = driveS(data, order) < driveS(data, best) - Sorties.SLACK_S ? order : best;
        }
        return best;
    }

    /** The truck only leaves the first node and only enters the last. */
    private static double meanS(ProblemData data, int[] places, int a, int b) {
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        double thereS = data.driveS(places[low], places[high]);
        return low == 0 || high == places.length - 1 ? thereS : (thereS + data.driveS(places[high], places[low])) / 2;
    }

    static double driveS(ProblemData data, List<Halt> halts) {
        double seconds = 0;
        int place = data.startPlace();
        for (Halt halt : halts) {
            seconds += data.driveS(place, halt.candidate());
            place = halt.candidate();
        }
        return seconds + data.driveS(place, data.basePlace());
    }
}
