package dev.roost.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.model.Wind;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The rules that a {@link FieldModel} breaks, as "drone kind", by arithmetic that shares nothing with the server's.
 * Near a limit, or where a drone may be past the place, a breach is only possible.
 */
final class Breaches {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double DOUBT_S = 3;
    private static final double DOUBT_M = 5;

    final Set<String> certain = new HashSet<>();
    final Set<String> possible = new HashSet<>();
    private final FieldModel run;
    private final Scenario present;
    private final double publishedS;

    Breaches(FieldModel run) {
        this.run = run;
        this.present = run.scenario;
        this.publishedS = run.summary.at("/plan/fromS").asDouble();
        run.inTheAir().forEach((launch, planned) -> {
            Sortie sortie = run.diversions ? planned : run.flown.get(launch);
            battery(sortie, planned.launchS());
            way(sortie, planned.launchS());
            tasks(sortie);
            boolean isOut = sortie.drone() > present.fleet().drones()
                    || run.summary.at("/run/out").findValues("drone").stream()
                            .map(JsonNode::asInt)
                            .anyMatch(drone -> drone == sortie.drone());
            note(sortie.drone(), "grounded", isOut, false);
        });
        if (run.reports.isParked()) {
            Position truck = run.plan.stops().get(run.reports.reached() - 1).at();
            boolean isClosed = present.parking().forbidden().stream()
                    .anyMatch(circle -> metres(circle.at(), truck) < circle.radiusM());
            note(0, "no-parking", isClosed || clearanceM(truck, truck) == 0, false);
        }
    }

    private void note(int drone, String kind, boolean isCertain, boolean isPossible) {
        if (isCertain) {
            certain.add(drone + " " + kind);
        }
        if (isCertain || isPossible) {
            possible.add(drone + " " + kind);
        }
    }

    /** Flies the sortie a tenth of a second at a time, in the wind of each moment. */
    private void battery(Sortie sortie, double launchS) {
        double timeS = launchS;
        List<Waypoint> way = sortie.waypoints();
        for (int leg = 1; leg < way.size(); leg++) {
            Position from = way.get(leg - 1).at();
            Position to = way.get(leg).at();
            for (double leftM = metres(from, to); leftM > 0; timeS += 0.1) {
                leftM -=
                        0.1 * groundSpeedMps(from, to, rulesAt(timeS).airspace().wind());
            }
            timeS += way.get(leg).brakeS()
                    + way.get(leg).stayS(task(way.get(leg)).orElse(null));
            RealFlight real = present.fleet().flight();
            if (real != null) {
                // Over the plane a drone climbs only from the truck, and descends only to it.
                double riseM = way.get(leg).heightM() - way.get(leg - 1).heightM();
                timeS += leg == 1 ? real.launchS() + riseM / real.climbMps() : 0;
                timeS += leg == way.size() - 1 ? real.landS() - riseM / real.descentMps() : 0;
            }
        }
        double upS = Math.max(timeS, publishedS) - launchS;
        // A diverted sortie no longer says where the drone has hovered.
        double mostS = upS + DOUBT_S + (run.diversions ? 40 * way.size() : 0);
        List<Fleet> fleets = List.of(rulesAt(launchS).fleet(), present.fleet());
        double fullS = least(fleets, fleet -> fleet.rangeM() / FieldModel.SPEED_MPS);
        double plannableS = least(fleets, fleet -> fleet.rangeM() / FieldModel.SPEED_MPS * (1 - fleet.reserve()));
        note(sortie.drone(), "battery", upS - DOUBT_S > fullS, mostS > fullS);
        boolean isPastReserve = upS - DOUBT_S > plannableS;
        note(sortie.drone(), "reserve", isPastReserve && !warns(sortie.drone(), "battery"), mostS > plannableS);
    }

    /** A leg is surely still to be flown if not even the strongest tail wind had brought the drone to it. */
    private void way(Sortie sortie, double launchS) {
        double changedS = run.rules.lastKey();
        double soonestS = launchS;
        List<Waypoint> way = sortie.waypoints();
        for (int leg = 1; leg < way.size(); leg++) {
            Position from = way.get(leg - 1).at();
            Position to = way.get(leg).at();
            boolean isAhead = soonestS > changedS;
            double clearanceM = clearanceM(from, to);
            note(sortie.drone(), "no-fly-zone", isAhead && clearanceM == 0, clearanceM < NoFlyZone.DEFAULT_MARGIN_M);
            double beyondM = metres(way.get(0).at(), to) - present.fleet().radiusM();
            note(sortie.drone(), "radius", isAhead && beyondM > DOUBT_M, beyondM > 0);
            soonestS += metres(from, to) / (FieldModel.SPEED_MPS + FieldModel.STRONGEST_WIND_MPS);
        }
    }

    private void tasks(Sortie sortie) {
        for (Waypoint visit : sortie.waypoints()) {
            Optional<Task> open = task(visit).filter(task -> task.cancelledS() == null);
            boolean hasMoved =
                    open.filter(task -> !task.at().equals(visit.at())).isPresent();
            note(sortie.drone(), "task-cancelled", visit.task() != null && open.isEmpty(), run.diversions);
            note(sortie.drone(), "task-moved", hasMoved, run.diversions);
        }
    }

    private boolean warns(int drone, String kind) {
        return run.summary.at("/plan/warnings").findParents("kind").stream()
                .anyMatch(one -> one.get("drone").asInt() == drone
                        && one.get("kind").asText().equals(kind));
    }

    private Optional<Task> task(Waypoint visit) {
        return present.tasks().stream()
                .filter(task -> task.id().equals(visit.task()))
                .findFirst();
    }

    private Scenario rulesAt(double timeS) {
        return run.rules.floorEntry(timeS).getValue();
    }

    private double clearanceM(Position from, Position to) {
        Geometry leg = GEOMETRY.createLineString(coordinates(Stream.of(from, to)));
        return present.airspace().noFly().stream()
                .map(zone -> zone.polygon().get(0))
                .mapToDouble(ring -> GEOMETRY.createPolygon(
                                coordinates(Stream.concat(ring.stream(), Stream.of(ring.get(0)))))
                        .distance(leg))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private static Coordinate[] coordinates(Stream<Position> places) {
        return places.map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
    }

    private static double groundSpeedMps(Position from, Position to, Wind wind) {
        double offNose = Math.toRadians(wind.fromDeg()) - Math.atan2(to.x() - from.x(), to.y() - from.y());
        double acrossMps = wind.speedMps() * Math.sin(offNose);
        return Math.sqrt(FieldModel.SPEED_MPS * FieldModel.SPEED_MPS - acrossMps * acrossMps)
                - wind.speedMps() * Math.cos(offNose);
    }

    private static double least(List<Fleet> fleets, Function<Fleet, Double> figure) {
        return fleets.stream().map(figure).reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private static double metres(Position a, Position b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }
}
