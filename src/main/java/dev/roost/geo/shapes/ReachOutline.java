package dev.roost.geo.shapes;

import dev.roost.geo.FlightTimes;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The ground that a drone can fly to and back from, in the wind, round the zones and over the hills. It is sampled along spokes, and
 * is for drawing: the planner times each task for itself.
 */
public final class ReachOutline {
    private static final int SPOKES = 90;
    private static final int STEPS = 16;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Fleet fleet;
    private final LocalProjection local;
    private final double stepM;
    private final IntToDoubleFunction sortieS;

    private ReachOutline(Scenario scenario, Position stop, Function<List<Position>, IntToDoubleFunction> timing) {
        fleet = scenario.fleet();
        local = new LocalProjection(Surface.of(scenario.crs()), stop);
        stepM = fleet.reachM(0) / STEPS;
        List<Position> points = new ArrayList<>();
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            for (int step = 1; step <= STEPS; step++) {
                points.add(local.toPosition(at(spoke, step)));
            }
        }
        // Ways are searched from the later point, so one search from the stop serves every sample.
        points.add(stop);
        sortieS = timing.apply(points);
    }

    /** Polygons, each an outer ring and its holes, for level flight. */
    public static List<List<List<Position>>> around(Scenario scenario, Sky sky, Position stop) {
        return around(scenario, stop, points -> {
            FlightTimes flight = sky.between(points);
            int truck = points.size() - 1;
            return point ->
                    flight.turnsWithin(truck, point, truck, scenario.fleet().radiusM()) < 0
                            ? FlightTimes.UNFLYABLE_S
                            : 2 * flight.meanSeconds(truck, point);
        });
    }

    /**
     * The outline for sorties that are timed by the caller.
     *
     * @param timing for points of which the stop is the last, the time of a sortie to each
     */
    public static List<List<List<Position>>> around(
            Scenario scenario, Position stop, Function<List<Position>, IntToDoubleFunction> timing) {
        ReachOutline outline = new ReachOutline(scenario, stop, timing);
        return Polygons.in(outline.area(scenario.airspace().noFly())).stream()
                .map(polygon -> Polygons.rings(polygon, outline.local::toPosition))
                .toList();
    }

    private Geometry area(List<NoFlyZone> zones) {
        Coordinate[] rim = new Coordinate[SPOKES + 1];
        List<Geometry> barred = new ArrayList<>();
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            double steps = rimSteps(spoke);
            rim[spoke] = at(spoke, steps);
            for (int step = 1; step < steps - 1; step++) {
                if (roundTripS(spoke, step) > fleet.enduranceS()) {
                    barred.add(cell(spoke, step));
                }
            }
        }
        rim[SPOKES] = rim[0];
        Geometry area = GEOMETRY.createPolygon(rim);
        zones.stream()
                .filter(zone -> boxOf(zone).intersects(area.getEnvelopeInternal()))
                .forEach(zone -> barred.add(Polygons.of(zone.polygon(), local::toMetres)));
        return barred.isEmpty()
                ? area
                : OverlayNGRobust.overlay(area, OverlayNGRobust.union(barred), OverlayNG.DIFFERENCE);
    }

    /** The farthest sample within reach, and the share of the next step that the battery still covers. */
    private double rimSteps(int spoke) {
        int last = IntStream.rangeClosed(1, STEPS)
                .filter(step -> roundTripS(spoke, step) <= fleet.enduranceS())
                .max()
                .orElse(0);
        if (last == STEPS) {
            return STEPS;
        }
        double lastS = last == 0 ? 0 : roundTripS(spoke, last);
        return last + (fleet.enduranceS() - lastS) / (roundTripS(spoke, last + 1) - lastS);
    }

    private double roundTripS(int spoke, int step) {
        return sortieS.applyAsDouble(spoke * STEPS + step - 1);
    }

    private Geometry cell(int spoke, int step) {
        Coordinate first = at(spoke - 0.5, step - 0.5);
        return GEOMETRY.createPolygon(new Coordinate[] {
            first, at(spoke + 0.5, step - 0.5), at(spoke + 0.5, step + 0.5), at(spoke - 0.5, step + 0.5), first
        });
    }

    private Envelope boxOf(NoFlyZone zone) {
        Envelope box = new Envelope();
        zone.polygon().get(0).forEach(corner -> box.expandToInclude(local.toMetres(corner)));
        return box;
    }

    private Coordinate at(double spoke, double steps) {
        double angle = 2 * Math.PI * ((spoke + SPOKES) % SPOKES) / SPOKES;
        return new Coordinate(steps * stepM * StrictMath.sin(angle), steps * stepM * StrictMath.cos(angle));
    }
}
