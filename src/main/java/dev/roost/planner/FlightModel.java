package dev.roost.planner;

import dev.roost.geo.FlightTimes;
import dev.roost.geo.Surface;
import dev.roost.model.Fleet;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of drone flies between numbered points. It is the only place where a sortie's legs are added up, and
 * its users know nothing of wind or zones. Safe for many threads.
 */
public final class FlightModel {
    public static final int AXES = FlightTimes.AXES;

    private final Fleet fleet;
    private final FlightTimes legs;
    private final SortieLimits limits;
    private final List<? extends @Nullable Task> tasks;
    private final double[] dwellS;

    /** The tasks stand at the first points. */
    public FlightModel(Fleet fleet, FlightTimes legs, List<? extends @Nullable Task> tasks) {
        this.fleet = fleet;
        this.legs = legs;
        this.limits = SortieLimits.of(fleet, legs);
        this.tasks = tasks;
        this.dwellS = tasks.stream()
                .mapToDouble(task -> task == null ? 0 : task.dwellS())
                .toArray();
    }

    /**
     * The same path with new times. It holds every turn, so each leg is straight.
     *
     * @param fromS when the drone leaves the first waypoint
     * @param tasks by id, for their dwells
     */
    public static List<Waypoint> retimed(
            List<Waypoint> path, double fromS, Fleet fleet, Wind wind, Surface surface, Map<String, Task> tasks) {
        FlightTimes straight =
                new FlightTimes(surface, path.stream().map(Waypoint::at).toList(), fleet.droneSpeedMps(), wind);
        List<@Nullable Task> visited = new ArrayList<>();
        path.forEach(waypoint -> visited.add(waypoint.task() == null ? null : tasks.get(waypoint.task())));
        List<Waypoint> onward = new FlightModel(fleet, straight, visited)
                .waypoints(0, fromS, IntStream.range(1, path.size()).boxed().toList());
        return IntStream.range(0, path.size())
                .mapToObj(i -> new Waypoint(
                        path.get(i).at(),
                        i == 0 ? fromS : onward.get(i - 1).atS(),
                        path.get(i).task()))
                .toList();
    }

    public Fleet fleet() {
        return fleet;
    }

    public SortieLimits limits() {
        return limits;
    }

    /** The time of one leg. */
    public double seconds(int from, int to) {
        return legs.seconds(from, to);
    }

    /** The mean of a leg's times there and back; see {@link FlightTimes#meanSeconds}. */
    public double meanSeconds(int a, int b) {
        return legs.meanSeconds(a, b);
    }

    /** The straight distance, which is what a radio link spans. */
    public double metres(int from, int to) {
        return legs.metres(from, to);
    }

    /** A Cartesian coordinate of a point, in seconds of flight, for spatial indexes. */
    public double coordinate(int point, int axis) {
        return legs.coordinate(point, axis);
    }

    /** How long a drone stays at a point. */
    public double dwellS(int point) {
        return point < dwellS.length ? dwellS[point] : 0;
    }

    /** Whether one sortie from a truck can stay this long at a point. */
    public boolean canServe(int truck, int point, double stayS) {
        return metres(truck, point) <= fleet.radiusM()
                && 2 * meanSeconds(truck, point) + stayS <= fleet.enduranceS()
                && (!limits.dependOnLegs()
                        || limits.afterLeg(limits.afterLeg(1, truck, point, truck), point, truck, truck)
                                <= limits.mostWaypoints());
    }

    /** The time from leaving a point until the drone, having flown through others, can leave the last. */
    public double seconds(int from, List<Integer> points) {
        return fly(from, 0, points, null);
    }

    /** The waypoints, turns included, after leaving a point at a time and flying through others. */
    public List<Waypoint> waypoints(int from, double fromS, List<Integer> points) {
        List<Waypoint> waypoints = new ArrayList<>();
        fly(from, fromS, points, waypoints);
        return waypoints;
    }

    private double fly(int from, double fromS, List<Integer> points, @Nullable List<Waypoint> waypoints) {
        double timeS = fromS;
        int at = from;
        for (int point : points) {
            double legS = seconds(at, point);
            // The two sums differ only in rounding, on which ties, and so seeded plans, depend.
            if (waypoints == null) {
                timeS += legS + dwellS(point);
            } else {
                for (FlightTimes.Turn turn : legs.turns(at, point)) {
                    waypoints.add(new Waypoint(turn.at(), timeS + turn.afterS(), null));
                }
                Task task = point < tasks.size() ? tasks.get(point) : null;
                waypoints.add(new Waypoint(legs.position(point), timeS + legS, task == null ? null : task.id()));
                timeS = timeS + legS + dwellS(point);
            }
            at = point;
        }
        return timeS;
    }
}
