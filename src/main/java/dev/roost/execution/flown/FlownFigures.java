package dev.roost.execution.flown;

import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.geo.Vector3;
import dev.roost.geo.shots.ShotPath;
import dev.roost.geo.terrain.TerrainFollowing;
import dev.roost.model.Airspace;
import dev.roost.model.Fleet;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A fleet's speed and the figures of its {@link RealFlight}, as flights show them. */
public record FlownFigures(
        double speedMps, double climbMps, double descentMps, double launchS, double landS, double brakeS) {
    private static final double SLOWEST_MPS = 0.3;
    private static final double FASTEST_MPS = 200;
    /** A drone that rises or sinks over one spot moves sideways no faster. */
    private static final double DRIFT_MPS = 2;
    /** Short legs are mostly speeding up and braking, so the cruise is the speed of the quickest part of the way. */
    private static final double CRUISE_QUANTILE = 0.75;
    /** Rates are taken over this long, which evens out a receiver's noise. */
    private static final double WINDOW_S = 2;
    /** A lower flight never climbs or sinks at its full rate. */
    private static final double FULL_RATE_M = 15;

    private static final double OVER_PAD_M = 5;

    private record Rate(double mps, double metres) {}

    /**
     * The figures by which a sortie takes as long as its flight did. The rates are measured, and what they leave
     * unexplained is shared among its stops.
     *
     * @param scenario for its fleet and its wind
     * @return empty if the flight shows too little of its climb, its cruise or its descent
     */
    public static Optional<FlownFigures> of(
            Track track, PlannedSortie planned, Scenario scenario, Map<String, Task> tasks) {
        List<Fix> high = track.fixes().stream()
                .filter(fix -> fix.heightM() >= FULL_RATE_M)
                .toList();
        if (!track.isWhole() || high.isEmpty()) {
            return Optional.empty();
        }
        Wind wind = scenario.airspace().wind();
        List<Rate> level = new ArrayList<>();
        List<Rate> up = new ArrayList<>();
        List<Rate> down = new ArrayList<>();
        measure(track, wind, level, up, down);
        double speedMps = quantile(level, CRUISE_QUANTILE);
        double climbMps = quantile(up, 0.5);
        double descentMps = quantile(down, 0.5);
        if (!(speedMps > wind.speedMps() + DRIFT_MPS && speedMps + climbMps + descentMps < FASTEST_MPS)) {
            return Optional.empty();
        }
        Fix risen = lastOverPad(track.fixes(), 0, 1);
        Fix sinking = lastOverPad(track.fixes(), track.fixes().size() - 1, -1);
        double launchS = Math.max(0, risen.timeS() - track.launchS() - risen.heightM() / climbMps);
        double landS = Math.max(0, track.landingS() - sinking.timeS() - sinking.heightM() / descentMps);
        Fleet unbraked =
                new FlownFigures(speedMps, climbMps, descentMps, launchS, landS, 0).appliedTo(scenario.fleet());
        double heightM = median(high.stream().map(Fix::heightM));
        double brakeS = brakeS(track.airborneS(), planned.sortie(), heightM, scenario.withFleet(unbraked), tasks);
        return Optional.of(new FlownFigures(speedMps, climbMps, descentMps, launchS, landS, brakeS));
    }

    /** Each figure's median, rounded as a person would enter it. */
    public static FlownFigures typical(List<FlownFigures> flights) {
        ToDoubleFunction<Function<FlownFigures, Double>> middle =
                figure -> Math.round(10 * median(flights.stream().map(figure))) / 10.0;
        return new FlownFigures(
                middle.applyAsDouble(FlownFigures::speedMps),
                middle.applyAsDouble(FlownFigures::climbMps),
                middle.applyAsDouble(FlownFigures::descentMps),
                middle.applyAsDouble(FlownFigures::launchS),
                middle.applyAsDouble(FlownFigures::landS),
                middle.applyAsDouble(FlownFigures::brakeS));
    }

    /** Whether a fleet has these figures already, but for what one more flight may change. */
    public boolean areCloseTo(Fleet fleet) {
        RealFlight real = fleet.flight();
        return real != null
                && Math.abs(speedMps / fleet.droneSpeedMps() - 1) < 0.02
                && Math.abs(climbMps / real.climbMps() - 1) < 0.1
                && Math.abs(descentMps / real.descentMps() - 1) < 0.1
                && Math.abs(launchS + landS - real.launchS() - real.landS()) < 5
                && Math.abs(brakeS - real.brakeS()) < 1;
    }

    /** The fleet with these figures, and with the heights that it had. */
    public Fleet appliedTo(Fleet fleet) {
        RealFlight old = Objects.requireNonNullElse(fleet.flight(), RealFlight.ARDUCOPTER);
        return fleet.withSpeed(speedMps)
                .withFlight(
                        new RealFlight(
                                climbMps,
                                descentMps,
                                launchS,
                                landS,
                                brakeS,
                                old.clearanceM(),
                                old.ceilingM(),
                                old.maxAboveLaunchM(),
                                old.maxBelowLaunchM()),
                        fleet.spacingS());
    }

    /** Going forward from the launch, or back from the landing. */
    private static Fix lastOverPad(List<Fix> fixes, int pad, int step) {
        int last = pad;
        while (last + step >= 0
                && last + step < fixes.size()
                && Surface.EARTH.metres(
                                fixes.get(pad).at(), fixes.get(last + step).at())
                        <= OVER_PAD_M) {
            last += step;
        }
        return fixes.get(last);
    }

    private static void measure(Track track, Wind wind, List<Rate> level, List<Rate> up, List<Rate> down) {
        Fix from = track.fixes().get(0);
        for (Fix to : track.fixes()) {
            double seconds = to.timeS() - from.timeS();
            if (seconds < WINDOW_S) {
                continue;
            }
            Vector3 way = Surface.EARTH.embed(to.at()).minus(Surface.EARTH.embed(from.at()));
            double riseM = Math.abs(to.heightM() - from.heightM());
            boolean isLevel = riseM < SLOWEST_MPS * seconds;
            boolean isOnTheSpot = way.length() < DRIFT_MPS * seconds;
            if (isLevel && !isOnTheSpot) {
                Vector3 blown = Surface.EARTH
                        .direction(to.at(), wind.eastMps(), wind.northMps())
                        .times(seconds);
                level.add(new Rate(way.minus(blown).length() / seconds, way.length()));
            } else if (isOnTheSpot && !isLevel) {
                (to.heightM() > from.heightM() ? up : down).add(new Rate(riseM / seconds, riseM));
            }
            from = to;
        }
    }

    /** The rate under which that share of the metres was flown; NaN without any. */
    private static double quantile(List<Rate> rates, double share) {
        double leftM = share * rates.stream().mapToDouble(Rate::metres).sum();
        for (Rate rate :
                rates.stream().sorted(Comparator.comparingDouble(Rate::mps)).toList()) {
            leftM -= rate.metres();
            if (leftM <= 0) {
                return rate.mps();
            }
        }
        return Double.NaN;
    }

    private static double median(Stream<Double> values) {
        List<Double> sorted = values.sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** @param heightM at which it was flown, for a sortie that was planned on the level */
    private static double brakeS(
            double airborneS, Sortie sortie, double heightM, Scenario unbraked, Map<String, Task> tasks) {
        Fleet fleet = unbraked.fleet();
        Sky sky = new Sky(unbraked.withAirspace(Airspace.OPEN));
        List<Waypoint> path = new ArrayList<>();
        int stops = 0;
        for (Waypoint point : sortie.waypoints()) {
            Task task = point.task() == null ? null : tasks.get(point.task());
            double holdS = 0;
            if (task != null) {
                ShotPath shots = ShotPath.of(task, fleet, sky, (TerrainFollowing) null);
                holdS = Math.max(Math.max(1, fleet.holdS(task)), shots.seconds());
                stops += 1 + (shots.seconds() == holdS ? shots.waypoints() : 0);
            }
            path.add(new Waypoint(
                    point.at(), 0, point.task(), Objects.requireNonNullElse(point.heightM(), heightM), 0, holdS));
        }
        if (!sortie.hasHeights()) {
            Waypoint ground = new Waypoint(path.get(0).at(), 0, null, 0.0);
            path.add(0, ground);
            path.add(ground);
        }
        return Math.max(0, airborneS - PlannedSortie.seconds(path, unbraked, tasks)) / Math.max(1, stops);
    }
}
