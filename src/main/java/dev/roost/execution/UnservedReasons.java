package dev.roost.execution;

import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.model.Airspace;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Shot;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.planner.FlightModel;
import dev.roost.roads.Roads;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** Says why no sortie can serve a task, so that the crew knows what to change. */
final class UnservedReasons {
    private final Scenario scenario;
    private final Surface surface;
    private final Roads roads;
    private final Sky sky;
    private final FlightModel flight;

    /** The places that the scenario names but the truck cannot use. */
    private final List<Parking> unusable;

    UnservedReasons(Scenario scenario, Roads roads, Sky sky, FlightModel flight, List<Parking> candidates) {
        this.roads = roads;
        this.flight = flight;
        this.sky = sky;
        this.scenario = scenario;
        this.surface = Surface.of(scenario.crs());
        Set<String> usable = candidates.stream().map(Parking::id).collect(Collectors.toSet());
        this.unusable = scenario.parking().named().stream()
                .filter(place -> !usable.contains(place.id()))
                .toList();
    }

    static Unserved cancelled(Task task) {
        return Unserved.cancelled(task.id());
    }

    static Unserved deferred(Task task) {
        return new Unserved(task.id(), Unserved.DEFERRED, "waits for the next replan of the whole mission");
    }

    /** A drone passes right over a task, and may be as low as the clearance on its way. */
    static boolean isTooTall(Task task, Fleet fleet) {
        return fleet.flight() != null && task.heightM() > fleet.flight().clearanceM();
    }

    /** @param serviceS what its visit takes, shots included */
    Unserved outOfReach(Task task, double serviceS, double nearestCandidateM) {
        Fleet fleet = scenario.fleet();
        double reachM = fleet.reachM(serviceS);
        Optional<String> zone = sky.zoneBarring(task.at());
        if (zone.isPresent()) {
            return new Unserved(task.id(), Unserved.IN_NO_FLY_ZONE, "in the no-fly zone \"" + zone.get() + "\"");
        }
        if (isTooTall(task, fleet)) {
            return new Unserved(
                    task.id(),
                    Unserved.TOO_TALL,
                    "it is " + distance(task.heightM())
                            + " tall, so a drone could hit it; raise the fleet's clearance to that, and its ceiling if need be");
        }
        if (task.dwellS() >= fleet.enduranceS()) {
            return outOfRange(
                    task,
                    "its dwell of " + Math.round(task.dwellS()) + " s leaves no time to fly; a battery gives "
                            + Math.round(fleet.enduranceS()) + " s");
        }
        double overheadS = flight.overheadS(flight.highestDrone());
        if (serviceS + overheadS >= fleet.enduranceS()) {
            return outOfRange(
                    task,
                    "its visit, with taking off and landing, takes " + Math.round(serviceS + overheadS)
                            + " s and leaves no time to fly; a battery gives " + Math.round(fleet.enduranceS()) + " s");
        }
        if (flight.mostWaypoints() < 3) {
            return outOfRange(
                    task,
                    "real flight takes five waypoints for one task, and fleet.maxWaypoints is "
                            + fleet.mostWaypoints());
        }
        int sideShots = (int) task.capture().shots().stream()
                .filter(shot -> shot.distanceM() > 0)
                .count();
        if (sideShots > 0 && flight.mostWaypoints() < 4 + sideShots) {
            return outOfRange(task, "its shots take more waypoints than fleet.maxWaypoints allows");
        }
        if (nearestCandidateM <= reachM
                && sideShots > 0
                && nearestCandidateM
                                + task.capture().shots().stream()
                                        .mapToDouble(Shot::distanceM)
                                        .max()
                                        .orElse(0)
                        > fleet.radiusM()) {
            return outOfRange(
                    task, "its shots from the side lie beyond the fleet's radius of " + distance(fleet.radiusM()));
        }
        if (nearestCandidateM <= reachM && (!scenario.airspace().equals(Airspace.OPEN) || fleet.flight() != null)) {
            return outOfRange(
                    task, distance(nearestCandidateM) + " from the nearest parking place, too far " + hindrance());
        }
        return withoutParking(task, reachM, nearestCandidateM);
    }

    private Unserved withoutParking(Task task, double reachM, double nearestCandidateM) {
        for (Parking place : unusable) {
            if (surface.metres(place.at(), task.at()) <= reachM) {
                return surface.isInAny(place.at(), scenario.parking().forbidden()) || !sky.isOpenAt(place.at())
                        ? outOfRange(task, "\"" + place.id() + "\" would reach it, but parking is forbidden there")
                        : new Unserved(
                                task.id(),
                                Unserved.NO_ROAD,
                                "\"" + place.id() + "\" would reach it, but the truck cannot drive there and park");
            }
        }
        OptionalDouble cutOffM = roads.metresToCutOffRoad(scenario.base(), task.at(), reachM);
        if (cutOffM.isPresent()) {
            return new Unserved(
                    task.id(),
                    Unserved.NO_ROAD,
                    "the road " + distance(cutOffM.getAsDouble()) + " from it is cut off from the base: every way there"
                            + " and back takes a ferry, a private road, a barrier or a limit that stops the truck,"
                            + " or leaves the map");
        }
        if (scenario.parking().listed() == null || Double.isInfinite(nearestCandidateM)) {
            return outOfRange(
                    task, "the truck cannot park within " + distance(reachM) + " of it, which is a drone's reach");
        }
        return outOfRange(
                task,
                distance(nearestCandidateM) + " from the nearest parking place; a drone reaches " + distance(reachM));
    }

    private String hindrance() {
        Airspace airspace = scenario.airspace();
        List<String> causes = new ArrayList<>();
        if (!airspace.noFly().isEmpty()) {
            causes.add("round the no-fly zones");
        }
        if (flight.followsTerrain()) {
            causes.add("over the hills");
        }
        if (!airspace.wind().isCalm()) {
            causes.add("in this wind");
        }
        RealFlight real = scenario.fleet().flight();
        if (real != null) {
            boolean limitsHeight =
                    flight.followsTerrain() && (real.maxAboveLaunchM() != null || real.maxBelowLaunchM() != null);
            causes.add(limitsHeight ? "within the heights that the autopilot takes" : "with taking off and landing");
        }
        return String.join(" ", causes);
    }

    private static Unserved outOfRange(Task task, String detail) {
        return new Unserved(task.id(), Unserved.OUT_OF_RANGE, detail);
    }

    private static String distance(double metres) {
        return metres < 1000 ? Math.round(metres) + " m" : String.format(Locale.ROOT, "%.1f km", metres / 1000);
    }
}
