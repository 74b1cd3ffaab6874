package dev.roost.planner;

import dev.roost.geo.FlightTimes;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Bands;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TerrainFollowing;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of drone flies between numbered points. It is the only place where a sortie's legs are added up, and
 * its users know nothing of wind, zones, height or terrain. Drones are numbered from 0. Safe for many threads.
 *
 * <p>In real flight a sortie is its legs, which take every drone as long, and the drone's own way up from the truck
 * and down again. Counts of waypoints leave out the two on the ground.
 */
public final class FlightModel {
    public static final int AXES = FlightTimes.AXES;

    /** A stored plan's times are rounded, which must not cost a full sortie its last task. */
    public static final double ROUNDING_S = 0.005;

    /** Litchi takes no longer leg, less what its own way of measuring may add, so a file may need points between. */
    public static final double LONGEST_LEG_M = 1980;

    /** From one drone's pad to the next: a little over 10 m, which must hold by any way of measuring. */
    public static final double PADS_APART_M = 10.1;

    private static final double MOST_SHARE_FOR_PADS = 0.02;
    private static final double SAME_HEIGHT_M = 0.01;

    /** A point at which a drone is in the air, and how far above its hover height over the truck's point. */
    public record Aloft(int point, int truck, double aboveM) {}

    private final Fleet fleet;
    private final FlightTimes legs;
    private final SortieLimits limits;
    private final List<Visit> visits;
    private final double[] serviceS;
    private final double[] asideM;
    private final @Nullable RealFlight real;
    private final double[] hoverM;
    private final @Nullable TerrainLegs terrain;
    private final boolean limitsDependOnLegs;

    /** Over level ground, and without shots. The tasks stand at the first points. */
    public FlightModel(Fleet fleet, FlightTimes legs, List<Task> tasks) {
        this(
                fleet,
                legs,
                tasks.stream().map(task -> Visit.of(task, fleet)).toList(),
                fleet.flight() == null
                        ? List.of()
                        : Bands.of(fleet.flight(), fleet.drones()).hoverM(),
                null);
    }

    FlightModel(Fleet fleet, FlightTimes legs, List<Visit> visits, List<Double> hoverM, @Nullable TerrainLegs terrain) {
        this.fleet = fleet;
        this.legs = legs;
        this.limits = SortieLimits.of(fleet, legs);
        this.visits = visits;
        this.real = fleet.flight();
        this.hoverM = hoverM.stream().mapToDouble(Double::doubleValue).toArray();
        this.terrain = terrain;
        this.serviceS = visits.stream()
                .mapToDouble(visit -> visit.brakeS() + visit.holdS())
                .toArray();
        this.asideM = visits.stream().mapToDouble(Visit::asideM).toArray();
        this.limitsDependOnLegs = limits.dependOnLegs() || terrain != null || mayRunOutOfWaypoints();
    }

    /**
     * Over a terrain, of which level flight takes no notice. The tasks stand at the first points.
     *
     * @param ownBands null for those of the whole fleet
     */
    public static FlightModel of(
            Fleet fleet,
            Sky sky,
            Terrain ground,
            List<Position> points,
            List<Task> tasks,
            @Nullable Bands ownBands,
            List<Aloft> aloft) {
        FlightTimes legs = sky.between(points);
        RealFlight real = fleet.flight();
        if (real == null) {
            return new FlightModel(fleet, legs, visits(tasks, fleet, sky, null), List.of(), null);
        }
        Bands bands = ownBands == null ? Bands.of(real, fleet.drones()) : ownBands;
        boolean isKnown = points.stream().anyMatch(at -> !Double.isNaN(ground.groundM(at)));
        TerrainFollowing following = isKnown ? new TerrainFollowing(ground, bands) : null;
        double[] altitudeM = points.stream()
                .mapToDouble(at -> following == null ? 0 : following.groundM(at))
                .toArray();
        aloft.forEach(drone -> altitudeM[drone.point()] = altitudeM[drone.truck()] + drone.aboveM());
        boolean isLevel = !isKnown && aloft.stream().allMatch(drone -> Math.abs(drone.aboveM()) < SAME_HEIGHT_M);
        return new FlightModel(
                fleet,
                legs,
                visits(tasks, fleet, sky, following),
                bands.hoverM(),
                isLevel ? null : new TerrainLegs(fleet, real, legs, altitudeM, following));
    }

    private static List<Visit> visits(List<Task> tasks, Fleet fleet, Sky sky, @Nullable TerrainFollowing following) {
        return tasks.stream().map(task -> Visit.of(task, fleet, sky, following)).toList();
    }

    /** Some of the points, given in rising order and numbered anew. Legs found so far are kept. */
    public FlightModel keeping(int[] points) {
        return new FlightModel(
                fleet,
                legs.keeping(points),
                Arrays.stream(points)
                        .filter(point -> point < visits.size())
                        .mapToObj(visits::get)
                        .toList(),
                Arrays.stream(hoverM).boxed().toList(),
                terrain == null ? null : terrain.keeping(points));
    }

    /**
     * The same path with new times. It holds every turn, so each leg is straight, and it ends with a landing.
     *
     * @param fromS when the drone launches from the first waypoint, or leaves it
     * @param tasks by id, for their dwells
     */
    public static List<Waypoint> retimed(
            List<Waypoint> path, double fromS, Fleet fleet, Wind wind, Surface surface, Map<String, Task> tasks) {
        return Retiming.of(path, fromS, fleet, wind, surface, tasks);
    }

    public Fleet fleet() {
        return fleet;
    }

    /**
     * The time that a new sortie may take. A plan flies from the truck and a file from the drone's pad, so in real
     * flight the way along the row of pads and back is kept out of the plan, lest it come out of the reserve.
     */
    public double enduranceS() {
        double padsS = real == null ? 0 : 2 * PADS_APART_M * fleet.drones() / fleet.droneSpeedMps();
        return fleet.enduranceS() - Math.min(padsS, MOST_SHARE_FOR_PADS * fleet.enduranceS());
    }

    /** Whether the two directions of a loop may differ, and a short cut may be the slower way. */
    public boolean followsTerrain() {
        return terrain != null;
    }

    /** Whether finding a leg takes so long that a planner should first try {@link #leastSeconds}. */
    public boolean hasCostlyLegs() {
        return terrain != null || legs.areCostly();
    }

    /** No more than {@link #meanSeconds}. */
    public double leastSeconds(int a, int b) {
        return legs.leastSeconds(a, b);
    }

    /** The time of one leg. */
    public double seconds(int from, int to) {
        if (terrain == null) {
            return legs.seconds(from, to);
        }
        TerrainLegs.Leg leg = terrain.between(from, to);
        return from > to ? leg.outS() : leg.backS();
    }

    /**
     * The mean of a leg's times there and back. Round a loop these add up to the mean of its two directions, which over
     * level ground take as long, even in a wind.
     */
    public double meanSeconds(int a, int b) {
        if (terrain == null) {
            return legs.meanSeconds(a, b);
        }
        TerrainLegs.Leg leg = terrain.between(a, b);
        return (leg.outS() + leg.backS()) / 2;
    }

    /** The straight distance, which is what a radio link spans. */
    public double metres(int from, int to) {
        return legs.metres(from, to);
    }

    /** A Cartesian coordinate of a point, in seconds of flight, for spatial indexes. */
    public double coordinate(int point, int axis) {
        return legs.coordinate(point, axis);
    }

    /** What a visit to a point takes beside its legs: stopping, and holding there. */
    public double serviceS(int point) {
        return point < serviceS.length ? serviceS[point] : 0;
    }

    /** From a drone's launch until it is at its height over the truck. */
    public double ascentS(int drone) {
        return real == null ? 0 : real.launchS() + real.legS(0, hoverM[drone], fleet.droneSpeedMps());
    }

    /** From its height over the truck until it has landed. */
    public double descentS(int drone) {
        return real == null ? 0 : real.landS() + real.legS(0, -hoverM[drone], fleet.droneSpeedMps());
    }

    /** What any sortie of a drone takes beside its legs and visits. */
    public double overheadS(int drone) {
        return ascentS(drone) + descentS(drone);
    }

    /** The drone that flies highest. Whatever it can fly, every other can. */
    public int highestDrone() {
        return Math.max(0, hoverM.length - 1);
    }

    /** Whether a point, and every shot taken there, is near enough to a truck. */
    public boolean isWithinRadius(int truck, int point) {
        return metres(truck, point) + (point < asideM.length ? asideM[point] : 0) <= fleet.radiusM();
    }

    /** Whether one sortie from a truck can spend this long at a point. */
    public boolean canServe(int truck, int point, double stayS) {
        return isWithinRadius(truck, point) && loneSortieS(truck, point, stayS) <= enduranceS();
    }

    /** The highest drone's sortie to one point. It is unflyable if its way breaks a limit. */
    public double loneSortieS(int truck, int point, double stayS) {
        double seconds = 2 * meanSeconds(truck, point) + stayS + overheadS(highestDrone());
        int waypoints = limitsDependOnLegs ? afterLeg(afterLeg(1, truck, point, truck), point, truck, truck) : 3;
        return waypoints <= mostWaypoints() ? seconds : Math.max(seconds, FlightTimes.UNFLYABLE_S);
    }

    /** Whether a sortie's legs must be looked at one by one. Otherwise its time and its number of tasks settle it. */
    public boolean limitsDependOnLegs() {
        return limitsDependOnLegs;
    }

    public int mostWaypoints() {
        return limits.mostWaypoints() - (real == null ? 0 : 2);
    }

    /** A count of waypoints after one more leg. A leg past the radius or the autopilot's heights is too many. */
    public int afterLeg(int waypoints, int from, int to, int truck) {
        int count = limits.afterLeg(waypoints, from, to, truck);
        Visit visit = visit(to);
        if (real == null || count == SortieLimits.TOO_MANY) {
            return count + visit.waypoints();
        }
        if (terrain == null) {
            return count + visit.waypoints() + splitsOf(legs.meanSeconds(from, to) * fleet.droneSpeedMps());
        }
        TerrainLegs.Leg leg = terrain.between(from, to);
        double launchM = terrain.altitudeM(truck);
        double lowestM = Math.min(leg.lowestM(), terrain.altitudeM(to) + visit.lowestM());
        double highestM = Math.max(leg.highestM(), terrain.altitudeM(to) + visit.highestM());
        return real.allowsHeights(lowestM - launchM + hoverM[0], highestM - launchM + hoverM[highestDrone()])
                ? waypoints + leg.turns() + 1 + visit.waypoints()
                : SortieLimits.TOO_MANY;
    }

    /** The time from leaving a point until the drone, having flown through others, can leave the last. */
    public double seconds(int from, List<Integer> points) {
        return fly(from, 0, points, 0, null);
    }

    /** A drone that launched at time 0, as it leaves the truck's point. */
    public Start.Drone launched(int drone, int truck) {
        return new Start.Drone(ascentS(drone), truck, enduranceS() - overheadS(drone), 1);
    }

    /** A drone in the air, from the battery that it has left and the waypoints of its sortie so far. */
    public Start.Drone airborne(int drone, double readyS, int point, double batteryS, int waypoints) {
        return new Start.Drone(readyS, point, batteryS - descentS(drone), waypoints - (real == null ? 0 : 1));
    }

    /** The same drone once it has made these visits. */
    public Start.Drone after(Start.Drone drone, List<Integer> tasks, int truck) {
        double seconds = seconds(drone.point(), tasks);
        int waypoints = drone.waypoints();
        int at = drone.point();
        for (int task : tasks) {
            waypoints = afterLeg(waypoints, at, task, truck);
            at = task;
        }
        return new Start.Drone(drone.readyS() + seconds, at, drone.batteryS() - seconds, waypoints);
    }

    /** Whether a drone in the air can make these visits and land, within its battery and the limits. */
    public boolean canFly(Start.Drone drone, List<Integer> tasks, int truck) {
        Start.Drone last = after(drone, tasks, truck);
        return seconds(last.point(), truck) <= last.batteryS() + ROUNDING_S
                && afterLeg(last.waypoints(), last.point(), truck, truck) <= mostWaypoints();
    }

    /** A whole sortie, turns included. */
    public Sortie sortie(int drone, int truck, double launchS, List<Integer> tasks) {
        List<Waypoint> waypoints = new ArrayList<>(List.of(waypoint(legs.position(truck), launchS, 0)));
        if (real != null) {
            waypoints.add(waypoint(legs.position(truck), launchS + ascentS(drone), hoverM[drone]));
        }
        waypoints.addAll(onward(drone, truck, launchS + ascentS(drone), tasks, truck));
        return new Sortie(drone + 1, waypoints);
    }

    /** The waypoints of a drone that leaves a point at a time, makes these visits and lands. */
    public List<Waypoint> onward(int drone, int from, double fromS, List<Integer> tasks, int truck) {
        List<Integer> points = new ArrayList<>(tasks);
        points.add(truck);
        List<Waypoint> waypoints = new ArrayList<>();
        double launchM = (terrain == null ? 0 : terrain.altitudeM(truck)) - (real == null ? 0 : hoverM[drone]);
        double backS = fly(from, fromS, points, launchM, waypoints);
        if (real != null) {
            waypoints.add(waypoint(legs.position(truck), backS + descentS(drone), 0));
        }
        return waypoints;
    }

    /** The limits of level flight. */
    SortieLimits limits() {
        return limits;
    }

    static int splitsOf(double lengthM) {
        return (int) Math.min(Short.MAX_VALUE, lengthM / LONGEST_LEG_M);
    }

    /** @param launchM the altitude from which the waypoints' heights count */
    double fly(int from, double fromS, List<Integer> points, double launchM, @Nullable List<Waypoint> waypoints) {
        double timeS = fromS;
        int at = from;
        for (int point : points) {
            double legS = seconds(at, point);
            // The two sums differ only in rounding, on which ties, and so seeded plans, depend.
            if (waypoints == null) {
                timeS += legS + serviceS(point);
            } else {
                addTurns(at, point, timeS, launchM, waypoints);

                Waypoint end = waypoint(
                        legs.position(point), timeS + legS, (terrain == null ? 0 : terrain.altitudeM(point)) - launchM);
                waypoints.add(visit(point).at(end));
                timeS = timeS + legS + serviceS(point);
            }
            at = point;
        }
        return timeS;
    }

    private void addTurns(int from, int to, double fromS, double launchM, List<Waypoint> waypoints) {
        if (terrain == null) {
            legs.turns(from, to).forEach(turn -> waypoints.add(waypoint(turn.at(), fromS + turn.afterS(), -launchM)));
            return;
        }
        List<TerrainLegs.Stretch> way = terrain.way(from, to);
        double timeS = fromS;
        for (TerrainLegs.Stretch stretch : way.subList(0, way.size() - 1)) {
            timeS += terrain.seconds(stretch);
            waypoints.add(waypoint(stretch.to(), timeS, stretch.toM() - launchM));
        }
    }

    private Waypoint waypoint(Position at, double atS, double heightM) {
        return new Waypoint(at, atS, null, real == null ? null : heightM + 0.0);
    }

    private Visit visit(int point) {
        return point < visits.size() ? visits.get(point) : Visit.NONE;
    }

    /** Whether a battery could last for so many shots and long legs that their waypoints must be counted. */
    private boolean mayRunOutOfWaypoints() {
        double mostVisits = Math.min(
                serviceS.length,
                fleet.enduranceS() / Arrays.stream(serviceS).min().orElse(1));
        int mostForShots = visits.stream().mapToInt(Visit::waypoints).max().orElse(0);
        return (real != null || mostForShots > 0)
                && 2 + mostVisits * (1 + mostForShots) + splitsOf(fleet.rangeM()) > mostWaypoints();
    }
}
