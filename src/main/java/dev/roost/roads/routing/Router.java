package dev.roost.roads.routing;

import com.github.benmanes.caffeine.cache.Cache;
import com.graphhopper.routing.ch.ShortcutUnpacker;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadPoint;
import dev.roost.roads.graph.VanWeighting;
import dev.roost.roads.support.Caches;
import dev.roost.roads.support.Interruption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;

/** Quickest ways between pairs of places under one speed cap. */
public final class Router {
    static final int NO_WAY = Integer.MAX_VALUE;

    private static final int CACHED_SEARCH_NODES = 2_000_000;

    private final RoadGraph graph;
    private final RoutingCHGraph hierarchy;
    private final VanWeighting van;
    private final Cache<Position, Endpoint> places = Caches.ofWeight(
            CACHED_SEARCH_NODES,
            place -> 20 + place.outward().size() + place.inward().size());

    public Router(RoadGraph graph, double capMps) {
        this.graph = graph;
        this.hierarchy = graph.hierarchy(capMps);
        this.van = new VanWeighting(graph.values, capMps);
    }

    static double seconds(int ticks) {
        return ticks == NO_WAY ? Double.POSITIVE_INFINITY : (double) ticks / VanWeighting.TICKS_PER_SECOND;
    }

    Endpoint place(Position position) {
        return places.get(position, at -> {
            Interruption.check();
            return graph.locate(at)
                    .map(point -> new Endpoint(
                            at,
                            point,
                            SearchSpace.of(graph, hierarchy, van, point, false),
                            SearchSpace.of(graph, hierarchy, van, point, true)))
                    .orElseGet(() -> new Endpoint(at, null, SearchSpace.EMPTY, SearchSpace.EMPTY));
        });
    }

    int ticks(Endpoint from, Endpoint to) {
        return Math.min(
                directTicks(from, to), ticksThrough(from, to, from.outward().meet(to.inward())));
    }

    /** The time between two places on the same edge, passing no junction. */
    int directTicks(Endpoint from, Endpoint to) {
        if (from.at().equals(to.at())) {
            return 0;
        }
        RoadPoint start = from.point();
        RoadPoint end = to.point();
        if (start == null || end == null || start.edge() != end.edge()) {
            return NO_WAY;
        }
        double aheadM = end.alongM() - start.alongM();
        double onRoad = aheadM == 0 ? 0 : van.ticks(graph.index.edge(start.edge()), aheadM < 0, Math.abs(aheadM));
        // The cast turns infinity into NO_WAY.
        return (int) (van.offRoadTicks(start.offsetM()) + onRoad + van.offRoadTicks(end.offsetM()));
    }

    private static int ticksThrough(Endpoint from, Endpoint to, int node) {
        return node < 0 ? NO_WAY : from.outward().ticksAt(node) + to.inward().ticksAt(node);
    }

    public double[] secondsFrom(Position start, List<Position> ends) {
        Endpoint from = place(start);
        return ends.stream().mapToDouble(to -> seconds(ticks(from, place(to)))).toArray();
    }

    /** Hands the quickest path, and the driving time to each of its positions, to the maker of a result. */
    public <R> R route(Position origin, Position destination, BiFunction<List<Position>, List<Double>, R> result) {
        Endpoint from = place(origin);
        Endpoint to = place(destination);
        RouteBuilder route = new RouteBuilder(van, from.at());
        if (from.at().equals(to.at())) {
            return route.finish(to.at(), 0, result);
        }
        int meeting = from.outward().meet(to.inward());
        int direct = directTicks(from, to);
        int ticks = Math.min(direct, ticksThrough(from, to, meeting));
        RoadPoint start = from.point();
        RoadPoint end = to.point();
        if (start == null || end == null || ticks == NO_WAY) {
            throw new BadInputException("no road leads from " + from.at() + " to " + to.at());
        }
        EdgeIteratorState first = graph.index.edge(start.edge());
        route.join(first, start);
        if (ticks == direct) {
            route.drivePart(first, start.alongM(), end.alongM());
        } else {
            int lastKey = driveThrough(meeting, from.outward(), to.inward(), start, route);
            EdgeIteratorState last = graph.index.edge(end.edge());
            route.drivePart(last, SearchSpace.junctionM(end, lastKey, true), end.alongM());
        }
        return route.finish(to.at(), ticks, result);
    }

    /** Drives up the hierarchy to the meeting node and down again, and returns the key of the last road. */
    private int driveThrough(int meeting, SearchSpace up, SearchSpace down, RoadPoint start, RouteBuilder route) {
        Deque<Integer> climb = new ArrayDeque<>();
        int node = meeting;
        for (; up.parentOf(node) != SearchSpace.NO_PARENT; node = up.parentOf(node)) {
            climb.push(node);
        }
        EdgeIteratorState first = graph.index.edge(start.edge());
        route.drivePart(first, start.alongM(), SearchSpace.junctionM(start, up.edgeOf(node), false));
        ShortcutUnpacker unpacker = new ShortcutUnpacker(
                hierarchy,
                (edge, reverse, other) -> route.drive(
                        graph.base.getEdgeIteratorStateForKey(edge.get(graph.values.roadKey)), van.turnTicks(edge)),
                false);
        for (int next : climb) {
            unpacker.visitOriginalEdgesFwd(up.edgeOf(next), next, false, EdgeIterator.NO_EDGE);
        }
        for (node = meeting; down.parentOf(node) != SearchSpace.NO_PARENT; node = down.parentOf(node)) {
            unpacker.visitOriginalEdgesFwd(down.edgeOf(node), down.parentOf(node), false, EdgeIterator.NO_EDGE);
        }
        return down.edgeOf(node);
    }
}
