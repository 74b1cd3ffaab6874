package dev.roost.roads;

import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.TravelTimes;
import java.util.List;

/** A road network as every truck with the same speed cap sees it. */
final class NetworkRoads implements Roads {
    private static final int CACHED_ROUTE_VERTICES = 300_000;

    private final Stands stands;
    private final ParkingCandidates candidates;
    private final Router router;
    private final TimeTables tables;
    private final LruCache<List<Position>, Route> routes =
            new LruCache<>(CACHED_ROUTE_VERTICES, route -> route.path().size());

    NetworkRoads(Stands stands, ParkingCandidates candidates, Router router) {
        this.stands = stands;
        this.candidates = candidates;
        this.router = router;
        this.tables = new TimeTables(router);
    }

    @Override
    public Position snapBase(Position base) {
        return stands.base(base).at();
    }

    @Override
    public List<Parking> parkingCandidates(Scenario scenario) {
        return candidates.of(scenario);
    }

    @Override
    public TravelTimes travelTimes(List<Position> places) {
        return tables.between(List.copyOf(places));
    }

    @Override
    public double[] secondsFrom(Position start, List<Position> places) {
        Place from = router.place(start);
        return places.stream()
                .mapToDouble(to -> Router.seconds(router.ticks(from, router.place(to))))
                .toArray();
    }

    @Override
    public Route route(Position from, Position to) {
        return routes.get(List.of(from, to), ends -> router.route(router.place(from), router.place(to)));
    }
}
