package dev.roost.roads;

import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.TravelTimes;
import java.util.List;

/** The paper's ground: the truck drives in straight lines at one speed. */
public final class StraightRoads implements Roads {
    private final Surface surface;
    private final double speedMps;

    private StraightRoads(Surface surface, double speedMps) {
        this.surface = surface;
        this.speedMps = speedMps;
    }

    /** Refuses a scenario that needs roads to supply its truck's speed or its parking candidates. */
    public static StraightRoads of(Scenario scenario) {
        Double speedMps = scenario.fleet().truckSpeedMps();
        if (speedMps == null) {
            throw new BadInputException("without roads, fleet.truckSpeedMps is needed");
        }
        if (scenario.parking().listed() == null && scenario.parking().added().isEmpty()) {
            throw new BadInputException("without roads, parking must list the places where the truck may stop");
        }
        return new StraightRoads(Surface.of(scenario.crs()), speedMps);
    }

    @Override
    public Position snapBase(Position base) {
        return base;
    }

    @Override
    public List<Parking> parkingCandidates(Scenario scenario) {
        return scenario.parking().named().stream()
                .filter(place -> !surface.isInAny(place.at(), scenario.parking().forbidden()))
                .toList();
    }

    @Override
    public TravelTimes travelTimes(List<Position> places) {
        if (surface == Surface.EARTH) {
            return (from, to) -> surface.metres(places.get(from), places.get(to)) / speedMps;
        }
        double[] x = places.stream().mapToDouble(Position::x).toArray();
        double[] y = places.stream().mapToDouble(Position::y).toArray();
        return (from, to) -> {
            double east = x[to] - x[from];
            double north = y[to] - y[from];
            return Math.sqrt(east * east + north * north) / speedMps;
        };
    }

    @Override
    public double[] secondsFrom(Position start, List<Position> places) {
        return places.stream()
                .mapToDouble(place -> surface.metres(start, place) / speedMps)
                .toArray();
    }

    @Override
    public Route route(Position from, Position to) {
        double distanceM = surface.metres(from, to);
        return new Route(List.of(from, to), List.of(0.0, distanceM / speedMps), distanceM);
    }
}
