package dev.roost.roads.parking;

import com.github.benmanes.caffeine.cache.Cache;
import com.graphhopper.util.EdgeIteratorState;
import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.NoParking;
import dev.roost.model.Position;
import dev.roost.roads.graph.EdgeValues;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadIndex;
import dev.roost.roads.graph.RoadLine;
import dev.roost.roads.graph.RoadPoint;
import dev.roost.roads.graph.Roadside;
import dev.roost.roads.support.Caches;
import dev.roost.roads.support.Interruption;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** Moves a base or a requested parking place onto a road where the truck may stand. */
final class ParkingSnapper {
    /** A base moves 500 m at most, the last few of them perhaps to clear a junction. */
    private static final double BASE_SNAP_M = RoadGraph.OFF_ROAD_M - 6;

    private static final double STEP_M = 10;

    private final RoadGraph graph;
    private final EdgeValues values;
    private final Cache<Position, ParkingPoint> bases = Caches.ofSize(1000);
    private final Cache<Query, Optional<ParkingPoint>> nearest = Caches.ofSize(50_000);
    private final Cache<Query, OptionalDouble> cutOff = Caches.ofSize(50_000);

    private record Query(Position at, double limitM, int component, List<NoParking> forbidden) {}

    ParkingSnapper(RoadGraph graph) {
        this.graph = graph;
        this.values = graph.values;
    }

    ParkingPoint base(Position base) {
        return bases.get(base, this::findBase);
    }

    private ParkingPoint findBase(Position base) {
        Predicate<EdgeIteratorState> returnable =
                edge -> edge.get(values.component) != EdgeValues.NO_COMPONENT && edge.getDistance() >= 1;
        RoadPoint nearest = nearestForBase(base, returnable)
                .orElseThrow(() -> new BadInputException("the base at " + base + " is not within "
                        + (int) RoadGraph.OFF_ROAD_M + " m of a public road that the truck can leave and return to: "
                        + (graph.bounds().contains(base.x(), base.y())
                                ? "move it nearer to one"
                                : "it lies outside this region (positions are [longitude, latitude])")));
        nearest = nearestForBase(base, returnable.and(graph.dwarfing(nearest))).orElse(nearest);
        EdgeIteratorState edge = graph.index.edge(nearest.edge());
        return point(edge, new RoadLine(edge).standAt(nearest.alongM()));
    }

    private Optional<RoadPoint> nearestForBase(Position base, Predicate<EdgeIteratorState> wanted) {
        return graph.index
                .nearest(
                        base,
                        BASE_SNAP_M,
                        wanted.and(edge -> edge.get(values.roadside).suitsBase()))
                .or(() -> graph.index.nearest(base, BASE_SNAP_M, wanted));
    }

    /** Whether the truck may park on an edge, and can drive there and back from a base in this component. */
    boolean isLegal(EdgeIteratorState edge, int component) {
        return edge.get(values.component) == component
                && edge.get(values.roadside).allowsParking()
                && edge.getDistance() >= RoadGraph.SHORTEST_PARKING_M;
    }

    /** Routing knows a place by its position alone, and where two roads overlap it might take the other. */
    boolean isUnambiguous(Position at, int component) {
        return graph.locateWithin(at, 1)
                .filter(point -> isLegal(graph.index.edge(point.edge()), component))
                .isPresent();
    }

    /** The nearest legal point within a limit and outside the circles. */
    Optional<ParkingPoint> nearest(Position at, double limitM, int component, List<NoParking> forbidden) {
        return nearest.get(new Query(at, limitM, component, forbidden), this::findNearest);
    }

    private Optional<ParkingPoint> findNearest(Query query) {
        Interruption.check();
        Optional<RoadPoint> foot = graph.index.nearest(query.at, query.limitM, edge -> isLegal(edge, query.component));
        if (foot.isEmpty()) {
            return Optional.empty();
        }
        EdgeIteratorState edge = graph.index.edge(foot.get().edge());
        Position at = new RoadLine(edge).standAt(foot.get().alongM());
        if (Surface.EARTH.metres(query.at, at) <= query.limitM && isFree(at, query)) {
            return Optional.of(point(edge, at));
        }
        for (double radiusM = foot.get().offsetM() + 100; ; radiusM *= 2) {
            Optional<ParkingPoint> found = walkRoads(query, Math.min(radiusM, query.limitM));
            if (found.isPresent() || radiusM >= query.limitM) {
                return found;
            }
        }
    }

    /** Tries every few metres of road, for when the very nearest point will not do. */
    private Optional<ParkingPoint> walkRoads(Query query, double radiusM) {
        ParkingPoint best = null;
        double leastM = radiusM;
        for (int id : graph.index.edgesIn(RoadIndex.around(query.at, radiusM))) {
            EdgeIteratorState edge = graph.index.edge(id);
            if (!isLegal(edge, query.component)
                    || graph.index.project(query.at, id).offsetM() > leastM) {
                continue;
            }
            RoadLine line = new RoadLine(edge);
            for (double alongM = 0; alongM < line.lengthM() + STEP_M; alongM += STEP_M) {
                Position at = line.standAt(alongM);
                double metres = Surface.EARTH.metres(query.at, at);
                if (metres < leastM && isFree(at, query)) {
                    best = point(edge, at);
                    leastM = metres;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean isFree(Position at, Query query) {
        return !Surface.EARTH.isInAny(at, query.forbidden) && isUnambiguous(at, query.component);
    }

    private ParkingPoint point(EdgeIteratorState edge, Position at) {
        return ParkingPoint.of(at, edge.get(values.roadside), edge.get(values.component));
    }

    /** To the nearest road where the truck could park if it could get there; empty if one that it can get to will do. */
    OptionalDouble metresToCutOffRoad(Position at, double limitM, int component) {
        return cutOff.get(
                new Query(at, limitM, component, List.of()),
                query -> graph.index
                        .nearest(at, limitM, edge -> values.isOpen(edge) && isLegal(edge, edge.get(values.component)))
                        .filter(road -> graph.index.edge(road.edge()).get(values.component) != component)
                        .filter(road ->
                                nearest(at, limitM, component, List.of()).isEmpty())
                        .map(road -> OptionalDouble.of(road.offsetM()))
                        .orElse(OptionalDouble.empty()));
    }

    /** Why {@link #nearest} found nothing, for people. */
    String whyNone(Position at, double limitM, int component) {
        Optional<RoadPoint> road =
                graph.index.nearest(at, limitM, edge -> edge.getDistance() >= RoadGraph.SHORTEST_PARKING_M);
        if (road.isEmpty()) {
            return "there is no public road for the truck within " + (int) limitM + " m";
        }
        EdgeIteratorState edge = graph.index.edge(road.get().edge());
        Roadside kind = edge.get(values.roadside);
        if (kind.allowsParking() && edge.get(values.component) != component) {
            return "the truck cannot drive there from the base and back on public roads, without a ferry";
        }
        return (kind.allowsParking()
                        ? "there is"
                        : "the truck may not stop on " + kind.description() + ", and there is")
                + " no other place to stop within " + (int) limitM + " m";
    }
}
