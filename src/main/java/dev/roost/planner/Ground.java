package dev.roost.planner;

import dev.roost.geo.FlightTimes;
import dev.roost.model.Fleet;
import dev.roost.model.Task;
import dev.roost.model.TravelTimes;
import java.util.List;

/** @deprecated Renamed {@link ProblemData}. */
@Deprecated
public final class Ground extends ProblemData {
    public Ground(
            Fleet fleet,
            List<Task> tasks,
            int candidateCount,
            int[][] candidatesReaching,
            int partlyListed,
            FlightTimes flight,
            TravelTimes truck) {
        super(fleet, tasks, candidateCount, candidatesReaching, partlyListed, flight, truck);
    }

    Ground(ProblemData data) {
        super(data);
    }

    public FlightTimes flight() {
        return limits().flight();
    }

    public static boolean canServe(Fleet fleet, SortieLimits limits, int stop, int point, double dwellS) {
        return new FlightModel(fleet, limits.flight(), List.of()).canServe(stop, point, dwellS);
    }
}
