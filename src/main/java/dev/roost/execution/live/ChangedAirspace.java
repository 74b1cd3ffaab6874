package dev.roost.execution.live;

import dev.roost.execution.Airborne;
import dev.roost.execution.Diversion;
import dev.roost.geo.FlightTimes;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Airspace;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.planner.FlightModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a drone finishes a sortie during which the zones or the wind have changed. */
final class ChangedAirspace {
    /** A way that leaves a margin is found again with a turn at the place where it already turns. */
    private static final double SAME_TURN_M = 1;

    static final double ROUNDING_S = 0.05;

    private final Airborne drone;
    private final Scenario scenario;
    private final Map<String, Task> tasks;
    private final Sky sky;

    /** The drone is still the one that was launched, but it flies in the present air. */
    ChangedAirspace(Airborne drone, Figures launchedUnder, Scenario present, Map<String, Task> tasks) {
        boolean beatsWind = launchedUnder.fleet().droneSpeedMps()
                > present.airspace().wind().speedMps();
        this.drone = drone;
        this.tasks = tasks;
        this.scenario = beatsWind
                ? present.withAirspace(Airspace.OPEN)
                        .withFleet(launchedUnder.fleet())
                        .withAirspace(present.airspace())
                : present;
        this.sky = new Sky(scenario);
    }

    /**
     * Carries on if the way ahead is clear and the battery lasts; otherwise turns for the truck, first leaving any
     * zone that has caught it. Where zones shut it off from the truck, it flies there straight, since it must land.
     */
    Sortie finish(boolean isWanted, Terrain terrain) {
        if (drone.isLanding()) {
            return drone.sortie();
        }
        boolean isHomeward = drone.ahead().stream().allMatch(waypoint -> waypoint.task() == null);
        return carriedOn()
                .filter(sortie -> isHomeward
                        || (isWanted
                                && sortie.landingS() - sortie.launchS()
                                        <= scenario.fleet().enduranceS() + ROUNDING_S))
                .orElseGet(() -> recalled(terrain));
    }

    /** Its sortie if it keeps to its way, in the present wind. */
    Sortie retimed() {
        return drone.isLanding() ? drone.sortie() : onward(drone.ahead());
    }

    boolean isWayClear() {
        List<Position> way = way(drone.ahead());
        FlightTimes times = sky.between(way);
        return IntStream.range(1, way.size()).allMatch(leg -> isClear(times, leg));
    }

    private Optional<Sortie> carriedOn() {
        if (!isWayClear()) {
            return Optional.empty();
        }
        Sortie retimed = retimed();
        return Optional.of(
                Math.abs(retimed.landingS() - drone.sortie().landingS()) < ROUNDING_S ? drone.sortie() : retimed);
    }

    private boolean isClear(FlightTimes times, int leg) {
        double legS = times.seconds(leg - 1, leg);
        double nearS = SAME_TURN_M
                / (scenario.fleet().droneSpeedMps() - scenario.airspace().wind().speedMps());
        return legS < FlightTimes.UNFLYABLE_S
                && times.turns(leg - 1, leg).stream()
                        .allMatch(turn -> Math.min(turn.afterS(), legS - turn.afterS()) < nearS);
    }

    /** In hills the way that it was on, without its visits, may be quicker than turning for the truck. */
    Sortie recalled(Terrain terrain) {
        boolean isShutOff =
                sky.between(List.of(drone.at(), drone.flown().get(0).at())).seconds(0, 1) >= FlightTimes.UNFLYABLE_S;
        Sky open = isShutOff
                ? new Sky(scenario.withAirspace(
                        new Airspace(List.of(), scenario.airspace().wind())))
                : sky;
        Sortie direct = new Diversion(drone, List.of(), scenario.fleet(), open, terrain).home();
        if (drone.heightM() == null || !isWayClear()) {
            return direct;
        }
        Sortie roundabout = onward(drone.ahead().stream().map(Waypoint::asTurn).toList());
        return roundabout.landingS() < direct.landingS() ? roundabout : direct;
    }

    /** What is flown, the place where the drone is, and then these waypoints, timed in the present wind. */
    private Sortie onward(List<Waypoint> ahead) {
        List<Waypoint> path = new ArrayList<>(List.of(drone.here()));
        path.addAll(ahead);
        List<Waypoint> timed = FlightModel.retimed(
                path, drone.freeS(), scenario.fleet(), scenario.airspace().wind(), Surface.of(scenario.crs()), tasks);
        List<Waypoint> waypoints = new ArrayList<>(drone.flownToHere());
        waypoints.addAll(timed.subList(1, timed.size()));
        return new Sortie(drone.sortie().drone(), waypoints);
    }

    private List<Position> way(List<Waypoint> ahead) {
        return Stream.concat(Stream.of(drone.at()), ahead.stream().map(Waypoint::at))
                .toList();
    }
}
