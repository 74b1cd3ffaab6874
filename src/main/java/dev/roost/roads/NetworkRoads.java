package dev.roost.roads;

import com.github.benmanes.caffeine.cache.Cache;
import dev.roost.geo.Surface;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.TravelTimes;
import dev.roost.roads.atlas.MappedAreas;
import dev.roost.roads.parking.ParkingCandidates;
import dev.roost.roads.routing.Router;
import dev.roost.roads.routing.TravelMatrices;
import dev.roost.roads.support.Caches;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A road network as every truck with the same speed cap sees it. */
final class NetworkRoads implements Roads {
    private static final int CACHED_ROUTE_VERTICES = 300_000;

    private final ParkingCandidates candidates;
    private final MappedAreas areas;
    private final Router router;
    private final TravelMatrices matrices;
    private final Cache<List<Position>, Route> routes =
            Caches.ofWeight(CACHED_ROUTE_VERTICES, route -> route.path().size());

    NetworkRoads(ParkingCandidates candidates, MappedAreas areas, Router router) {
        this.areas = areas;
        this.candidates = candidates;
        this.router = router;
        this.matrices = new TravelMatrices(router);
    }

    @Override
    public Position snapBase(Position base) {
        return candidates.snapBase(base);
    }

    @Override
    public List<Parking> parkingCandidates(Scenario scenario) {
        return candidates.of(scenario);
    }

    @Override
    public OptionalDouble metresToCutOffRoad(Position base, Position at, double withinM) {
        return candidates.metresToCutOffRoad(base, at, withinM);
    }

    @Override
    public Optional<MappedAreas> areas() {
        return Optional.of(areas);
    }

    @Override
    public TravelTimes travelTimes(List<Position> places) {
        return matrices.between(List.copyOf(places));
    }

    @Override
    public double[] secondsFrom(Position start, List<Position> places) {
        return router.secondsFrom(start, places);
    }

    @Override
    public Route route(Position from, Position to) {
        return routes.get(List.of(from, to), ends -> router.route(from, to, NetworkRoads::measured));
    }

    private static Route measured(List<Position> path, List<Double> elapsedS) {
        double distanceM = 0;
        for (int i = 1; i < path.size(); i++) {
            distanceM += Surface.EARTH.metres(path.get(i - 1), path.get(i));
        }
        return new Route(path, elapsedS, distanceM);
    }
}
