package dev.roost.geo;

import dev.roost.model.Fleet;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Wind;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A scenario's wind and no-fly zones, as its drones meet them. */
public final class Sky {
    /** A battery goes less than twice its range with the wind behind, and a chart is not quite true. */
    private static final double LONGEST_LEG_IN_RANGES = 2.5;

    private final Surface surface;
    private final Fleet fleet;
    private final Wind wind;
    private final @Nullable Obstacles obstacles;

    public Sky(Scenario scenario) {
        this.surface = Surface.of(scenario.crs());
        this.fleet = scenario.fleet();
        this.wind = scenario.airspace().wind();
        this.obstacles = scenario.airspace().noFly().isEmpty() ? null : obstacles(scenario, surface);
    }

    /** Leaves out the zones that no sortie could come near: a country's file holds thousands. */
    private static @Nullable Obstacles obstacles(Scenario scenario, Surface surface) {
        Chart chart = new Chart(surface, scenario.base());
        double longestLegM =
                scenario.fleet().rangeM() * (scenario.airspace().wind().isCalm() ? 1.25 : LONGEST_LEG_IN_RANGES);
        Envelope worked = new Envelope(new Coordinate());
        scenario.tasks().forEach(task -> worked.expandToInclude(chart.toMetres(task.at())));
        List<NoFlyZone> near = scenario.airspace().noFly().stream()
                .filter(zone -> {
                    Envelope box = new Envelope();
                    zone.polygon().get(0).forEach(corner -> box.expandToInclude(chart.toMetres(corner)));
                    return box.distance(worked) <= longestLegM + 3 * zone.marginM();
                })
                .toList();
        return near.isEmpty() ? null : Obstacles.of(near, surface, scenario.base(), longestLegM);
    }

    /** A point inside a zone, such as a drone that a new zone has caught, leaves it by the shortest way. */
    public FlightTimes between(List<Position> points) {
        return obstacles == null
                ? new FlightTimes(surface, points, fleet.droneSpeedMps(), wind)
                : new FlightTimes(
                        new Detours(obstacles, surface, points, fleet.droneSpeedMps(), wind, fleet.enduranceS()),
                        points.size());
    }

    /** The zone that keeps drones from a point: one that holds it, or whose margin holds it with no way out. */
    public Optional<String> zoneBarring(Position at) {
        if (obstacles == null) {
            return Optional.empty();
        }
        Coordinate point = obstacles.chart.toMetres(at);
        boolean isShutIn = obstacles.clearanceM(point) == 0 && obstacles.crossesZone(point, obstacles.gate(point));
        if (!isShutIn) {
            return Optional.empty();
        }
        Optional<String> holding = obstacles.zoneHolding(at);
        return holding.isPresent() ? holding : obstacles.marginHolding(at);
    }

    public Surface surface() {
        return surface;
    }

    /** Whether a straight leg keeps outside every zone and its margin. */
    public boolean isClear(Position from, Position to) {
        return obstacles == null
                || (isOpenAt(from) && obstacles.isClear(obstacles.chart.toMetres(from), obstacles.chart.toMetres(to)));
    }

    /** Whether a point is outside every zone and its margin, as a stop must be. */
    public boolean isOpenAt(Position at) {
        return obstacles == null || obstacles.clearanceM(obstacles.chart.toMetres(at)) > 0;
    }
}
