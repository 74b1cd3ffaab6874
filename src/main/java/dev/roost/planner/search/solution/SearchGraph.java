package dev.roost.planner.search.solution;

import dev.roost.planner.FlightModel;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Shortlist;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What the search reads and never changes: costs, and lists of what is near what. Shared by all threads. */
public final class SearchGraph {
    private static final int TASK_NEIGHBOURS = 32;
    private static final int CANDIDATE_NEIGHBOURS = 12;
    private static final int CANDIDATES_A_TASK = 6;

    public final ProblemData data;
    public final FlightModel flight;
    public final int drones;
    public final double swapS;
    public final double enduranceS;

    private final double[] overheadS;
    private final double setUpS;
    private final double radiusM;
    private final int[][] neighbours;
    private final double[][] neighbourS;
    private final int[][] nearestCandidates;
    private final int[][] candidateNeighbours;
    private final boolean[] reachesAny;
    private final PointTree tasks;

    public SearchGraph(ProblemData data) {
        this.data = data;
        this.flight = data.flightModel();
        this.overheadS = IntStream.range(0, data.fleet().drones())
                .mapToDouble(flight::overheadS)
                .toArray();
        this.drones = data.fleet().drones();
        this.swapS = data.fleet().swapS();
        this.setUpS = data.fleet().setUpS();
        this.enduranceS = flight.enduranceS();
        this.radiusM = data.fleet().radiusM();
        int taskCount = data.taskCount();
        tasks = new PointTree(flight, IntStream.range(0, taskCount).toArray());
        neighbours = new int[taskCount][];
        neighbourS = new double[taskCount][];
        nearestCandidates = new int[taskCount][];
        reachesAny = new boolean[data.candidateCount()];
        // Where legs are costly the lists hold only the nearest candidates, and the best stop is often none of them.
        IntStream.range(0, reachesAny.length)
                .forEach(candidate -> reachesAny[candidate] = flight.hasCostlyLegs() && data.isPartlyListed(candidate));
        IntStream.range(0, taskCount).parallel().forEach(this::findNeighbours);

        int[] useful = IntStream.range(0, reachesAny.length)
                .filter(candidate -> reachesAny[candidate])
                .map(data::pointOf)
                .toArray();
        PointTree candidates = new PointTree(flight, useful);
        candidateNeighbours = new int[reachesAny.length][];
        Arrays.parallelSetAll(candidateNeighbours, candidate -> {
            int[] near = candidates.nearest(data.pointOf(candidate), CANDIDATE_NEIGHBOURS);
            Arrays.setAll(near, i -> near[i] - taskCount);
            return near;
        });
    }

    private void findNeighbours(int task) {
        int[] near = tasks.nearest(task, TASK_NEIGHBOURS);
        neighbours[task] = near;
        neighbourS[task] = new double[near.length];
        Arrays.setAll(neighbourS[task], i -> hopS(task, near[i]));
        Shortlist candidates = new Shortlist(CANDIDATES_A_TASK);
        for (int candidate : data.candidatesReaching(task)) {
            candidates.offer(candidate, flight.metres(task, data.pointOf(candidate)));
            reachesAny[candidate] = true;
        }
        nearestCandidates[task] = candidates.items();
    }

    /** The flying time between two points, the same both ways, so that reversing a sortie costs nothing. */
    public double hopS(int a, int b) {
        return flight.meanSeconds(a, b);
    }

    /** What any sortie of a drone takes beside its legs and visits. */
    public double overheadS(int drone) {
        return overheadS[drone];
    }

    /** How long after the first of a stop's drones another can launch. */
    double launchDelayS(int drone) {
        return drone * data.fleet().spacingS();
    }

    /** A loop in its quicker direction, which takes no longer than its mean legs add up to. */
    List<Integer> quickerWay(int candidate, List<Integer> loop) {
        if (!flight.followsTerrain()) {
            return loop;
        }
        List<Integer> reversed = new ArrayList<>(loop);
        Collections.reverse(reversed);
        int truck = data.pointOf(candidate);
        return data.airborneS(truck, reversed, candidate) < data.airborneS(truck, loop, candidate) - Sorties.SLACK_S
                ? reversed
                : loop;
    }

    /**
     * The time from leaving one place to launching at the next. Every sortie is charged a battery swap, and the last
     * one at a stop happens on the road, so it is taken off here.
     */
    double legS(int fromPlace, int toPlace) {
        double driveS = data.driveS(fromPlace, toPlace);
        return toPlace == data.basePlace() ? driveS : Math.max(0, driveS + setUpS - swapS);
    }

    /** Whether anything but the battery forbids serving a task from a candidate. */
    public boolean mayServe(int candidate, int task) {
        return reachesAny[candidate]
                && (radiusM == Double.POSITIVE_INFINITY || flight.isWithinRadius(data.pointOf(candidate), task));
    }

    public int[] neighbours(int task) {
        return neighbours[task];
    }

    public double[] neighbourS(int task) {
        return neighbourS[task];
    }

    /** A few of the candidates that reach a task, nearest first; never none. */
    public int[] nearestCandidates(int task) {
        return nearestCandidates[task];
    }

    public int[] candidateNeighbours(int candidate) {
        return candidateNeighbours[candidate];
    }
}
