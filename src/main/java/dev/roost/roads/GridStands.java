package dev.roost.roads;

import com.graphhopper.util.EdgeIteratorState;
import dev.roost.model.Position;
import dev.roost.roads.ParkingGrid.Spot;
import dev.roost.roads.ParkingGrid.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The best place to stand in each cell of a grid: by kind of roadside, and then nearest to the cell's middle. */
final class GridStands {
    private static final int CACHED_STANDS = 200_000;
    private static final int SAMPLES_ACROSS_CELL = 4;
    private static final Comparator<Offer> BEST_FIRST =
            Comparator.comparing(Offer::kind).thenComparingDouble(Offer::offCentre);

    private final RoadGraph graph;
    private final Stands stands;
    private final LruCache<Key, List<Stand>> tiles = new LruCache<>(CACHED_STANDS, found -> 1 + found.size());

    private record Key(ParkingGrid grid, Tile tile, int component) {}

    private record Offer(Position at, Roadside kind, double offCentre) {}

    GridStands(RoadGraph graph, Stands stands) {
        this.graph = graph;
        this.stands = stands;
    }

    List<Stand> in(ParkingGrid grid, Tile tile, int component) {
        return tiles.get(new Key(grid, tile, component), this::choose);
    }

    /** Keeps the best of these stands in each cell of a coarser grid. */
    static List<Stand> thin(List<Stand> all, ParkingGrid grid) {
        Comparator<Stand> bestFirst = Comparator.comparing(Stand::kind)
                .thenComparingDouble(stand -> grid.spot(stand.at()).offCentre());
        Map<Long, Stand> best = new TreeMap<>();
        for (Stand stand : all) {
            best.merge(grid.spot(stand.at()).cell(), stand, (a, b) -> bestFirst.compare(a, b) <= 0 ? a : b);
        }
        return List.copyOf(best.values());
    }

    private List<Stand> choose(Key key) {
        Interruption.check();
        Map<Long, List<Offer>> cells = new TreeMap<>();
        for (int id : graph.index.edgesIn(key.grid.bounds(key.tile))) {
            EdgeIteratorState edge = graph.index.edge(id);
            if (stands.isLegal(edge, key.component)) {
                offerEdge(edge, key, cells);
            }
        }
        return cells.values().stream()
                .flatMap(offers -> offers.stream()
                        .sorted(BEST_FIRST)
                        .filter(offer -> stands.isUnambiguous(offer.at, key.component))
                        .findFirst()
                        .stream())
                .map(offer -> Stand.of(offer.at, offer.kind, key.component))
                .toList();
    }

    private void offerEdge(EdgeIteratorState edge, Key key, Map<Long, List<Offer>> cells) {
        Roadside kind = edge.get(graph.values.roadside);
        int bay = edge.get(graph.values.bay);
        if (bay == 0 && !kind.isInviting()) {
            return;
        }
        RoadLine line = new RoadLine(edge);
        if (bay > 0) {
            offer(
                    line.standAt(line.lengthM() * bay / EdgeValues.BAY_STEPS),
                    edge.get(graph.values.bayKind),
                    key,
                    cells);
        }
        int samples = kind.isInviting() ? (int) Math.ceil(line.lengthM() * SAMPLES_ACROSS_CELL / key.grid.cellM()) : 0;
        for (int i = 0; i < samples; i++) {
            offer(line.standAt(line.lengthM() * (i + 0.5) / samples), kind, key, cells);
        }
    }

    private static void offer(Position at, Roadside kind, Key key, Map<Long, List<Offer>> cells) {
        Spot spot = key.grid.spot(at);
        if (spot.tile().equals(key.tile)) {
            cells.computeIfAbsent(spot.cell(), cell -> new ArrayList<>()).add(new Offer(at, kind, spot.offCentre()));
        }
    }
}
