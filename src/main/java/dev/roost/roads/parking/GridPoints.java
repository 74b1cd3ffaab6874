package dev.roost.roads.parking;

import com.github.benmanes.caffeine.cache.Cache;
import com.graphhopper.util.EdgeIteratorState;
import dev.roost.model.Position;
import dev.roost.roads.atlas.AreaKind;
import dev.roost.roads.graph.EdgeValues;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadLine;
import dev.roost.roads.graph.Roadside;
import dev.roost.roads.parking.ParkingGrid.Spot;
import dev.roost.roads.parking.ParkingGrid.Tile;
import dev.roost.roads.support.Caches;
import dev.roost.roads.support.Interruption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** The best place to stand in each cell of a grid: out of town, by kind of roadside, then nearest the middle. */
final class GridPoints {
    private static final int CACHED_POINTS = 200_000;
    private static final int SAMPLES_ACROSS_CELL = 4;
    private static final Comparator<Sample> BEST_FIRST =
            Comparator.comparing(Sample::isBuiltUp).thenComparing(Sample::kind).thenComparingDouble(Sample::offCentre);

    private final RoadGraph graph;
    private final ParkingSnapper snapper;
    private final Cache<Key, List<ParkingPoint>> tiles = Caches.ofWeight(CACHED_POINTS, found -> 1 + found.size());

    private record Key(ParkingGrid grid, Tile tile, int component) {}

    private record Sample(Position at, Roadside kind, double offCentre, boolean isBuiltUp) {}

    GridPoints(RoadGraph graph, ParkingSnapper snapper) {
        this.graph = graph;
        this.snapper = snapper;
    }

    List<ParkingPoint> in(ParkingGrid grid, Tile tile, int component) {
        return tiles.get(new Key(grid, tile, component), this::choose);
    }

    /** Keeps the best of these points in each cell of a coarser grid. */
    static List<ParkingPoint> thin(List<ParkingPoint> all, ParkingGrid grid) {
        Comparator<ParkingPoint> bestFirst = Comparator.comparing(ParkingPoint::isBuiltUp)
                .thenComparing(ParkingPoint::kind)
                .thenComparingDouble(place -> grid.spot(place.at()).offCentre());
        Map<Long, ParkingPoint> best = new TreeMap<>();
        for (ParkingPoint place : all) {
            best.merge(grid.spot(place.at()).cell(), place, (a, b) -> bestFirst.compare(a, b) <= 0 ? a : b);
        }
        return List.copyOf(best.values());
    }

    private List<ParkingPoint> choose(Key key) {
        Interruption.check();
        Map<Long, List<Sample>> cells = new TreeMap<>();
        Predicate<Position> isBuiltUp = graph.areas.holding(key.grid.bounds(key.tile), AreaKind.BUILT_UP);
        BiConsumer<Position, Roadside> sampler = (at, kind) -> {
            Spot spot = key.grid.spot(at);
            if (spot.tile().equals(key.tile)) {
                cells.computeIfAbsent(spot.cell(), cell -> new ArrayList<>())
                        .add(new Sample(at, kind, spot.offCentre(), isBuiltUp.test(at)));
            }
        };
        for (int id : graph.index.edgesIn(key.grid.bounds(key.tile))) {
            EdgeIteratorState edge = graph.index.edge(id);
            if (snapper.isLegal(edge, key.component)) {
                sampleEdge(edge, key.grid, sampler);
            }
        }
        return cells.values().stream()
                .flatMap(samples -> samples.stream()
                        .sorted(BEST_FIRST)
                        .filter(sample -> snapper.isUnambiguous(sample.at, key.component))
                        .findFirst()
                        .stream())
                .map(sample ->
                        ParkingPoint.of(sample.at, sample.kind, key.component).builtUp(sample.isBuiltUp))
                .toList();
    }

    private void sampleEdge(EdgeIteratorState edge, ParkingGrid grid, BiConsumer<Position, Roadside> sampler) {
        Roadside kind = edge.get(graph.values.roadside);
        int bay = edge.get(graph.values.bay);
        if (bay == 0 && !kind.isInviting()) {
            return;
        }
        RoadLine line = new RoadLine(edge);
        if (bay > 0) {
            sampler.accept(line.standAt(line.lengthM() * bay / EdgeValues.BAY_STEPS), edge.get(graph.values.bayKind));
        }
        int samples = kind.isInviting() ? (int) Math.ceil(line.lengthM() * SAMPLES_ACROSS_CELL / grid.cellM()) : 0;
        for (int i = 0; i < samples; i++) {
            sampler.accept(line.standAt(line.lengthM() * (i + 0.5) / samples), kind);
        }
    }
}
