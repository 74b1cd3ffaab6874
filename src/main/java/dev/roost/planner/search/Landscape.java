package dev.roost.planner.search;

import dev.roost.geo.FlightTimes;
import dev.roost.planner.Ground;
import dev.roost.planner.SortieLimits;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What the search reads and never changes: costs, and lists of what is near what. Shared by all threads. */
final class Landscape {
    private static final int TASK_NEIGHBOURS = 32;
    private static final int CANDIDATE_NEIGHBOURS = 12;
    private static final int CANDIDATES_A_TASK = 6;

    final Ground ground;
    final SortieLimits limits;
    final int drones;
    final double swapS;
    final double enduranceS;

    private final FlightTimes flight;
    private final double setUpS;
    private final double radiusM;
    private final int[][] neighbours;
    private final double[][] neighbourS;
    private final int[][] nearestCandidates;
    private final int[][] candidateNeighbours;
    private final boolean[] reachesAny;
    private final PointTree tasks;

    Landscape(Ground ground) {
        this.ground = ground;
        this.flight = ground.flight();
        this.limits = ground.limits();
        this.drones = ground.fleet().drones();
        this.swapS = ground.fleet().swapS();
        this.setUpS = ground.fleet().setUpS();
        this.enduranceS = ground.fleet().enduranceS();
        this.radiusM = ground.fleet().radiusM();
        int taskCount = ground.taskCount();
        tasks = new PointTree(flight, IntStream.range(0, taskCount).toArray());
        neighbours = new int[taskCount][];
        neighbourS = new double[taskCount][];
        nearestCandidates = new int[taskCount][];
        reachesAny = new boolean[ground.candidateCount()];
        IntStream.range(0, taskCount).parallel().forEach(this::survey);

        int[] useful = IntStream.range(0, reachesAny.length)
                .filter(candidate -> reachesAny[candidate])
                .map(ground::pointOf)
                .toArray();
        PointTree candidates = new PointTree(flight, useful);
        candidateNeighbours = new int[reachesAny.length][];
        Arrays.parallelSetAll(candidateNeighbours, candidate -> {
            int[] near = candidates.nearest(ground.pointOf(candidate), CANDIDATE_NEIGHBOURS);
            Arrays.setAll(near, i -> near[i] - taskCount);
            return near;
        });
    }

    private void survey(int task) {
        int[] near = tasks.nearest(task, TASK_NEIGHBOURS);
        neighbours[task] = near;
        neighbourS[task] = new double[near.length];
        Arrays.setAll(neighbourS[task], i -> hopS(task, near[i]));
        Shortlist candidates = new Shortlist(CANDIDATES_A_TASK);
        for (int candidate : ground.candidatesReaching(task)) {
            candidates.offer(candidate, flight.metres(task, ground.pointOf(candidate)));
            reachesAny[candidate] = true;
        }
        nearestCandidates[task] = candidates.items();
    }

    /** The flying time between two points, the same both ways, so that reversing a sortie costs nothing. */
    double hopS(int a, int b) {
        return flight.meanSeconds(a, b);
    }

    /**
     * The time from leaving one place to launching at the next. Every sortie is charged a battery swap, and the last
     * one at a stop happens on the road, so it is taken off here.
     */
    double legS(int fromPlace, int toPlace) {
        double driveS = ground.driveS(fromPlace, toPlace);
        return toPlace == ground.basePlace() ? driveS : Math.max(0, driveS + setUpS - swapS);
    }

    /** Whether anything but the battery forbids serving a task from a candidate. */
    boolean mayServe(int candidate, int task) {
        return reachesAny[candidate]
                && (radiusM == Double.POSITIVE_INFINITY || flight.metres(ground.pointOf(candidate), task) <= radiusM);
    }

    int[] neighbours(int task) {
        return neighbours[task];
    }

    double[] neighbourS(int task) {
        return neighbourS[task];
    }

    /** A few of the candidates that reach a task, nearest first; never none. */
    int[] nearestCandidates(int task) {
        return nearestCandidates[task];
    }

    int[] candidateNeighbours(int candidate) {
        return candidateNeighbours[candidate];
    }
}
