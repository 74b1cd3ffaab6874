package dev.roost.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;

/** A* over the visibility graph, with arrays that one thread uses again and again. */
final class CornerSearch {
    private record Open(int corner, double leastTotalS) {}

    private final Obstacles obstacles;
    private final StraightFlight straight;
    private final int firstCorner;
    private final double[] seconds;
    private final int[] before;

    /** The number of the last search that reached each corner, that settled it, and whose goal it sees. */
    private final int[] reached;

    private final int[] settled;
    private final int[] seesGoal;
    private final PriorityQueue<Open> open =
            new PriorityQueue<>((a, b) -> Double.compare(a.leastTotalS(), b.leastTotalS()));
    private int search;

    /** @param firstCorner the number that the corners begin with among the straight flight's points */
    CornerSearch(Obstacles obstacles, StraightFlight straight, int firstCorner) {
        this.obstacles = obstacles;
        this.straight = straight;
        this.firstCorner = firstCorner;
        this.seconds = new double[obstacles.corners.size()];
        this.before = new int[seconds.length];
        this.reached = new int[seconds.length];
        this.settled = new int[seconds.length];
        this.seesGoal = new int[seconds.length];
    }

    /** The points at which the quickest way between two others bends; empty if there is none within a battery. */
    List<Integer> bends(int from, int[] firstCorners, int to, int[] lastCorners, double enduranceS) {
        search++;
        open.clear();
        // Among many zones, the time of a way that no battery lasts is not worth its search.
        double mostTotalS = obstacles.areMany() ? enduranceS : Double.POSITIVE_INFINITY;
        for (int corner : lastCorners) {
            seesGoal[corner] = search;
        }
        for (int corner : firstCorners) {
            reach(corner, -1, straight.meanSeconds(from, firstCorner + corner), to, enduranceS);
        }
        while (!open.isEmpty() && open.element().leastTotalS() <= mostTotalS) {
            int corner = open.remove().corner();
            if (seesGoal[corner] == search) {
                List<Integer> bends = new ArrayList<>();
                for (int bend = corner; bend >= 0; bend = before[bend]) {
                    bends.add(firstCorner + bend);
                }
                Collections.reverse(bends);
                return bends;
            }
            if (settled[corner] != search) {
                settled[corner] = search;
                for (int next : obstacles.linksOf(corner)) {
                    if (settled[next] != search) {
                        reach(
                                next,
                                corner,
                                seconds[corner] + straight.meanSeconds(firstCorner + corner, firstCorner + next),
                                to,
                                enduranceS);
                    }
                }
            }
        }
        return List.of();
    }

    private void reach(int corner, int previous, double sofarS, int to, double enduranceS) {
        if (sofarS <= enduranceS && (reached[corner] != search || sofarS < seconds[corner])) {
            reached[corner] = search;
            seconds[corner] = sofarS;
            before[corner] = previous;
            open.add(new Open(corner, sofarS + straight.meanSeconds(firstCorner + corner, to)));
        }
    }
}
