package dev.roost.roads;

import com.graphhopper.util.EdgeIteratorState;
import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.NoParking;
import dev.roost.model.Position;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Moves a base or a wished-for parking place onto a road where the truck may stand. */
final class Stands {
    static final double SHORTEST_ROAD_M = 10;

    /** A base moves 500 m at most, the last few of them perhaps to clear a junction. */
    private static final double BASE_SNAP_M = RoadGraph.OFF_ROAD_M - 6;

    private static final double STEP_M = 10;

    private final RoadGraph graph;
    private final EdgeValues values;
    private final LruCache<Position, Stand> bases = LruCache.ofSize(1000);
    private final LruCache<Wish, Optional<Stand>> wishes = LruCache.ofSize(50_000);

    private record Wish(Position at, double limitM, int component, List<NoParking> forbidden) {}

    Stands(RoadGraph graph) {
        this.graph = graph;
        this.values = graph.values;
    }

    Stand base(Position base) {
        return bases.get(base, this::findBase);
    }

    private Stand findBase(Position base) {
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
        return stand(edge, new RoadLine(edge).standAt(nearest.alongM()));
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
                && edge.getDistance() >= SHORTEST_ROAD_M;
    }

    /** Routing knows a place by its position alone, and where two roads overlap it might take the other. */
    boolean isUnambiguous(Position at, int component) {
        return graph.locateWithin(at, 1)
                .filter(point -> isLegal(graph.index.edge(point.edge()), component))
                .isPresent();
    }

    /** The nearest legal point within a limit and outside the circles. */
    Optional<Stand> nearest(Position at, double limitM, int component, List<NoParking> forbidden) {
        return wishes.get(new Wish(at, limitM, component, forbidden), this::findNearest);
    }

    private Optional<Stand> findNearest(Wish wish) {
        Interruption.check();
        Optional<RoadPoint> foot = graph.index.nearest(wish.at, wish.limitM, edge -> isLegal(edge, wish.component));
        if (foot.isEmpty()) {
            return Optional.empty();
        }
        EdgeIteratorState edge = graph.index.edge(foot.get().edge());
        Position at = new RoadLine(edge).standAt(foot.get().alongM());
        if (Surface.EARTH.metres(wish.at, at) <= wish.limitM && isFree(at, wish)) {
            return Optional.of(stand(edge, at));
        }
        for (double radiusM = foot.get().offsetM() + 100; ; radiusM *= 2) {
            Optional<Stand> found = walkRoads(wish, Math.min(radiusM, wish.limitM));
            if (found.isPresent() || radiusM >= wish.limitM) {
                return found;
            }
        }
    }

    /** Tries every few metres of road, for when the very nearest point will not do. */
    private Optional<Stand> walkRoads(Wish wish, double radiusM) {
        Stand best = null;
        double leastM = radiusM;
        for (int id : graph.index.edgesIn(RoadIndex.around(wish.at, radiusM))) {
            EdgeIteratorState edge = graph.index.edge(id);
            if (!isLegal(edge, wish.component)
                    || graph.index.project(wish.at, id).offsetM() > leastM) {
                continue;
            }
            RoadLine line = new RoadLine(edge);
            for (double alongM = 0; alongM < line.lengthM() + STEP_M; alongM += STEP_M) {
                Position at = line.standAt(alongM);
                double metres = Surface.EARTH.metres(wish.at, at);
                if (metres < leastM && isFree(at, wish)) {
                    best = stand(edge, at);
                    leastM = metres;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean isFree(Position at, Wish wish) {
        return !Surface.EARTH.isInAny(at, wish.forbidden) && isUnambiguous(at, wish.component);
    }

    private Stand stand(EdgeIteratorState edge, Position at) {
        return Stand.of(at, edge.get(values.roadside), edge.get(values.component));
    }

    /** Why {@link #nearest} found nothing, for people. */
    String whyNone(Position at, double limitM, int component) {
        Optional<RoadPoint> road = graph.index.nearest(at, limitM, edge -> edge.getDistance() >= SHORTEST_ROAD_M);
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
