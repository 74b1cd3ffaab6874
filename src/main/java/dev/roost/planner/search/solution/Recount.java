package dev.roost.planner.search.solution;

import static dev.roost.planner.search.solution.Stops.END;
import static dev.roost.planner.search.solution.Stops.NONE;
import static dev.roost.planner.search.solution.Stops.START;

import java.util.Arrays;

/** The checking mode: counts a solution's cost from nothing. It runs after every move when assertions are on. */
public final class Recount {
    public static final double TOLERANCE_S = 0.01;

    private Recount() {}

    /** Returns true, so that it can stand in an {@code assert}, or throws. */
    public static boolean confirms(Solution solution) {
        Stops stops = solution.stops;
        double cost = 0;
        int tasks = 0;
        for (int stop = START; stop != END; stop = stops.next(stop)) {
            cost += solution.graph.legS(stops.place(stop), stops.place(stops.next(stop)));
            if (!solution.isFree(stop)) {
                cost += stop == START ? 0 : stops.costOfFirstLoad(0);
                continue;
            }
            require(stop == START || solution.sorties.firstAt(stop) != NONE, "a stop is empty");
            double[] loadS = new double[solution.graph.drones];
            Arrays.setAll(loadS, stop == START ? solution::headStartS : solution.graph::launchDelayS);
            for (int sortie = solution.sorties.firstAt(stop);
                    sortie != NONE;
                    sortie = solution.sorties.sibling(sortie)) {
                loadS[solution.sorties.drone(sortie)] += lengthS(solution, sortie, stop) + solution.graph.swapS;
                cost += stops.penalties().overrunPenalty(solution.sorties.roomS(sortie));
                tasks += solution.sorties.size(sortie);
            }
            cost += stops.penalties()
                    .stopCost(
                            Arrays.stream(loadS).reduce(0, Math::max),
                            Arrays.stream(loadS).sum() / loadS.length);
        }
        require(tasks == solution.tasks.size(), "a task is lost");
        require(Math.abs(cost - solution.cost()) < TOLERANCE_S, "the running cost has strayed");
        return true;
    }

    private static double lengthS(Solution solution, int sortie, int stop) {
        Sorties sorties = solution.sorties;
        SearchGraph graph = solution.graph;
        int at = sorties.isUnderWay(sortie) ? sorties.point(sorties.head(sortie)) : solution.stops.point(stop);
        double seconds = sorties.isUnderWay(sortie) ? 0 : graph.overheadS(sorties.drone(sortie));
        int size = 0;
        for (int task = sorties.next(sorties.head(sortie)); sorties.isTask(task); task = sorties.next(task)) {
            require(sorties.sortieOf(task) == sortie, "a task is in two sorties");
            require(graph.mayServe(solution.stops.place(stop), task), "a task is beyond the radius");
            seconds += graph.hopS(at, task) + graph.data.dwellS(task);
            at = task;
            size++;
        }
        seconds += graph.hopS(at, solution.stops.point(stop));
        require(size == sorties.size(sortie) && sorties.stop(sortie) == stop, "a sortie's record is wrong");
        require(Math.abs(seconds - sorties.lengthS(sortie)) < TOLERANCE_S, "a sortie's length has strayed");
        // In hills a sortie that was loaded may fit its battery in one direction only.
        require(
                size == 0 || sorties.allowedS(sortie) > -1 || graph.flight.followsTerrain(),
                "a sortie outlasts its battery");
        require(
                size == 0 || (sorties.spareWaypoints(sortie) >= 0 && sorties.legsFit(sortie, NONE, NONE)),
                "a sortie breaks a limit");
        return seconds;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError("After a move, " + fault);
        }
    }
}
