package dev.roost.testing;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Airspace;
import dev.roost.model.Capture;
import dev.roost.model.Crs;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Parking;
import dev.roost.model.ParkingRules;
import dev.roost.model.Position;
import dev.roost.model.RealFlight;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;

/** Seeded scenarios that mix every rule, on the plane and in awkward parts of the Earth. */
public final class RandomScenarios {
    private static final List<Position> ORIGINS =
            List.of(new Position(-0.7, 52.6), new Position(179.98, -16.8), new Position(25, 70.5));
    private static final double SIDE_M = 14_000;

    private final Random random;
    private final Crs crs;
    private final LocalProjection projection;

    private RandomScenarios(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        crs = random.nextBoolean() ? Crs.PLANE : Crs.WGS84;
        projection = new LocalProjection(Surface.of(crs), ORIGINS.get(random.nextInt(ORIGINS.size())));
    }

    /** Every task is known at time 0. */
    public static Scenario still(long seed) {
        return new RandomScenarios(seed).scenario();
    }

    /** Tasks arrive, and a few are cancelled or urgent: one by one or in batches, early on or long after the rest. */
    public static Scenario moving(long seed) {
        RandomScenarios maker = new RandomScenarios(seed);
        Scenario scenario = maker.scenario();
        Random random = maker.random;
        double spanS = List.of(600.0, 6000.0, 60_000.0).get(random.nextInt(3));
        double[] timesS = random.doubles(1 + random.nextInt(6), 0, spanS).toArray();
        double lateShare = random.nextInt(4) == 0 ? 1 : 0.5;
        double urgentShare = List.of(0.0, 0.0, 0.05, 0.8).get(random.nextInt(4));
        return scenario.withTasks(scenario.tasks().stream()
                .map(task -> task.withArrivesS(
                                random.nextDouble() < lateShare ? timesS[random.nextInt(timesS.length)] : 0)
                        .withCancelledS(random.nextInt(25) == 0 ? Double.valueOf(random.nextDouble() * spanS) : null)
                        .withUrgent(random.nextDouble() < urgentShare))
                .toList());
    }

    /** The same scenario in real flight, with launches spaced, any capture and, now and then, the autopilot's heights limited. */
    public static Scenario inRealFlight(Scenario scenario, long seed) {
        RandomScenarios maker = new RandomScenarios(~seed);
        Random random = maker.random;
        boolean limitsHeights = random.nextInt(4) == 0;
        RealFlight flight = new RealFlight(
                2 + random.nextInt(4),
                1.5 + random.nextInt(3),
                maker.sometimes(10),
                maker.sometimes(40),
                maker.sometimes(10),
                30 + random.nextInt(30),
                70 + random.nextInt(60),
                limitsHeights ? Double.valueOf(250) : null,
                limitsHeights ? Double.valueOf(60) : null);
        Fleet old = scenario.fleet();
        Integer maxWaypoints = old.maxWaypoints() == null ? null : Integer.valueOf(4 * old.maxWaypoints());
        return scenario.withCapture(
                        List.of(Capture.NONE, Capture.OVERHEAD, Capture.AROUND).get(random.nextInt(3)))
                .withFleet(new Fleet(
                        old.drones(),
                        old.droneSpeedMps(),
                        1.3 * old.rangeM(),
                        old.reserve(),
                        old.swapS(),
                        old.setUpS(),
                        old.maxRadiusM(),
                        old.truckSpeedMps(),
                        maxWaypoints,
                        flight,
                        maker.sometimes(120)));
    }

    private Scenario scenario() {
        Fleet fleet = new Fleet(
                1 + random.nextInt(4),
                8 + random.nextInt(8),
                6000 + random.nextInt(9000),
                sometimes(0.3),
                sometimes(400),
                sometimes(300),
                random.nextInt(4) == 0 ? Double.valueOf(1500 + random.nextInt(2000)) : null,
                15.0,
                random.nextInt(3) == 0 ? Integer.valueOf(4 + random.nextInt(12)) : null);
        List<Parking> parking = new ArrayList<>();
        for (int i = random.nextInt(15); i >= 0; i--) {
            parking.add(new Parking("p" + i, anywhere()));
        }
        List<Task> tasks = new ArrayList<>();
        for (int i = random.nextInt(6) == 0 ? random.nextInt(3) : random.nextInt(70); i > 0; i--) {
            tasks.add(Task.of("t" + i, taskPlace(parking, tasks)).withDwellS(sometimes(90)));
        }
        Position base = random.nextInt(4) == 0 ? parking.get(0).at() : anywhere();
        Wind wind = new Wind(sometimes(6), random.nextInt(360));
        List<NoFlyZone> zones = new ArrayList<>();
        for (int i = random.nextInt(3) == 0 ? 1 + random.nextInt(6) : 0; i > 0; i--) {
            zones.add(new NoFlyZone("z" + i, List.of(star(anywhere())), 5 + sometimes(300)));
        }
        Airspace airspace = new Airspace(zones, wind.isCalm() ? Wind.CALM : wind);
        return new Scenario("random", crs, base, null, fleet, ParkingRules.of(parking), tasks, airspace);
    }

    /** Now and then right on a parking place or another task, where legs have no length. */
    private Position taskPlace(List<Parking> parking, List<Task> earlier) {
        int kind = random.nextInt(25);
        if (kind == 0) {
            return parking.get(random.nextInt(parking.size())).at();
        }
        return kind == 1 && !earlier.isEmpty()
                ? earlier.get(random.nextInt(earlier.size())).at()
                : anywhere();
    }

    /** A ring that is mostly concave. */
    private List<Position> star(Position centre) {
        LocalProjection round = new LocalProjection(Surface.of(crs), centre);
        int corners = 3 + random.nextInt(9);
        List<Position> ring = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            double radiusM = 200 + random.nextInt(2000);
            double angle = 2 * Math.PI * i / corners;
            ring.add(round.toPosition(new Coordinate(radiusM * Math.cos(angle), radiusM * Math.sin(angle))));
        }
        return ring;
    }

    private Position anywhere() {
        return projection.toPosition(
                new Coordinate((random.nextDouble() - 0.5) * SIDE_M, (random.nextDouble() - 0.5) * SIDE_M));
    }

    private double sometimes(double most) {
        return random.nextBoolean() ? 0 : random.nextDouble() * most;
    }
}
