package dev.roost.cli.bench;

import dev.roost.model.Fleet;
import dev.roost.planner.ProblemData;
import java.util.Arrays;

/**
 * The earliest finish of a small problem, by dynamic programming over sets of tasks, which are bit masks. It lets the
 * truck come back to a stop. Exact where no swap outlasts the next stop's set-up, and no limit falls on a detour.
 */
public final class BruteForce {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final ProblemData data;
    private final Fleet fleet;
    private final int sets;

    private BruteForce(ProblemData data) {
        this.data = data;
        this.fleet = data.fleet();
        this.sets = 1 << data.taskCount();
    }

    public static double finishS(ProblemData data) {
        return data.taskCount() == 0 ? 0 : new BruteForce(data).wholeMission();
    }

    private double wholeMission() {
        int stops = data.candidateCount();
        double[][] stayS = new double[stops][];
        Arrays.setAll(stayS, stop -> allDrones(oneDrone(oneSortie(stop))));
        // When the truck can be at each place, the base last, with a set of tasks done.
        double[][] arriveS = new double[sets][stops + 1];
        Arrays.setAll(arriveS[0], place -> data.driveS(data.basePlace(), place));
        for (int done = 1; done < sets; done++) {
            Arrays.fill(arriveS[done], NEVER);
            for (int stop = 0; stop < stops; stop++) {
                double departS = NEVER;
                for (int here = done; here > 0; here = (here - 1) & done) {
                    departS = Math.min(departS, arriveS[done ^ here][stop] + fleet.setUpS() + stayS[stop][here]);
                }
                for (int next = 0; next <= stops; next++) {
                    arriveS[done][next] = Math.min(arriveS[done][next], departS + data.driveS(stop, next));
                }
            }
        }
        return arriveS[sets - 1][data.basePlace()];
    }

    /** Held and Karp's recurrence. */
    private double[] oneSortie(int stop) {
        int truck = data.pointOf(stop);
        double[][] endingAtS = new double[sets][data.taskCount()];
        double[] sortieS = new double[sets];
        Arrays.fill(sortieS, NEVER);
        Arrays.fill(endingAtS[0], NEVER);
        for (int set = 1; set < sets; set++) {
            Arrays.fill(endingAtS[set], NEVER);
            for (int last = 0; last < data.taskCount(); last++) {
                int before = set & ~(1 << last);
                if (before == set || Integer.bitCount(set) + 2 > fleet.mostWaypoints() || !data.reaches(stop, last)) {
                    continue;
                }
                double thereS = before == 0 ? data.flightModel().seconds(truck, last) : NEVER;
                for (int from = 0; from < data.taskCount(); from++) {
                    thereS = Math.min(
                            thereS, endingAtS[before][from] + data.flightModel().seconds(from, last));
                }
                endingAtS[set][last] = thereS + data.dwellS(last);
                double landingS = endingAtS[set][last] + data.flightModel().seconds(last, truck);
                sortieS[set] = Math.min(sortieS[set], landingS <= fleet.enduranceS() ? landingS : NEVER);
            }
        }
        return sortieS;
    }

    private double[] oneDrone(double[] sortieS) {
        double[] droneS = sortieS.clone();
        for (int set = 1; set < sets; set++) {
            for (int last = (set - 1) & set; last > 0; last = (last - 1) & set) {
                droneS[set] = Math.min(droneS[set], droneS[set ^ last] + fleet.swapS() + sortieS[last]);
            }
        }
        return droneS;
    }

    private double[] allDrones(double[] droneS) {
        double[] stayS = droneS.clone();
        for (int drones = 2; drones <= fleet.drones(); drones++) {
            // Downwards, so that the smaller sets still have one drone fewer.
            for (int set = sets - 1; set > 0; set--) {
                for (int own = (set - 1) & set; own > 0; own = (own - 1) & set) {
                    stayS[set] = Math.min(stayS[set], Math.max(stayS[set ^ own], droneS[own]));
                }
            }
        }
        return stayS;
    }
}
