package dev.roost.roads.routing;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIteratorState;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadPoint;
import dev.roost.roads.graph.VanWeighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The nodes that a search up the contraction hierarchy settles from one place, in rising order. The quickest way
 * between two places passes a node that is in the first's outward space and the second's inward one.
 */
final class SearchSpace {
    static final SearchSpace EMPTY = new SearchSpace(List.of());
    static final int NO_PARENT = -1;

    final int[] nodes;
    final int[] ticks;
    private final int[] parents;
    private final int[] edges;

    private record Visit(int node, double ticks, int parent, int edge) {}

    private SearchSpace(List<Visit> visits) {
        nodes = visits.stream().mapToInt(Visit::node).toArray();
        ticks = visits.stream().mapToInt(visit -> (int) visit.ticks).toArray();
        parents = visits.stream().mapToInt(Visit::parent).toArray();
        edges = visits.stream().mapToInt(Visit::edge).toArray();
    }

    /** The search starts at both ends of the point's edge, so no virtual node ties it to one set of places. */
    static SearchSpace of(RoadGraph roads, RoutingCHGraph graph, VanWeighting van, RoadPoint point, boolean inward) {
        Search search = new Search(graph, inward);
        double offRoad = van.offRoadTicks(point.offsetM());
        for (int key = 2 * point.edge(); key <= 2 * point.edge() + 1; key++) {
            EdgeIteratorState road = roads.base.getEdgeIteratorStateForKey(key);
            double metres = Math.abs(point.alongM() - junctionM(point, key, inward));
            if (metres == 0) {
                int[] states = inward
                        ? roads.turns.statesAt(road.getBaseNode()).toArray()
                        : new int[] {roads.turns.freeState(road.getAdjNode())};
                for (int state : states) {
                    search.offer(state, offRoad, NO_PARENT, key);
                }
                continue;
            }
            double ticks = offRoad + van.ticks(road, false, metres);
            List<EdgeIteratorState> edges = roads.turns.driving(road);
            if (inward) {
                for (EdgeIteratorState edge : edges) {
                    search.offer(edge.getBaseNode(), ticks + van.turnTicks(edge), NO_PARENT, key);
                }
            } else if (!edges.isEmpty()) {
                search.offer(edges.get(0).getAdjNode(), ticks, NO_PARENT, key);
            }
        }
        return new SearchSpace(search.run());
    }

    /** Where along the point's edge a truck that drives it in this key's direction comes onto it, or else leaves it. */
    static double junctionM(RoadPoint point, int key, boolean inward) {
        return (key % 2 == 0) == inward ? 0 : point.lengthM();
    }

    int size() {
        return nodes.length;
    }

    int ticksAt(int node) {
        return ticks[Arrays.binarySearch(nodes, node)];
    }

    /** The next node towards the place. */
    int parentOf(int node) {
        return parents[Arrays.binarySearch(nodes, node)];
    }

    /** The edge or shortcut between a node and its parent; without one, the key of the place's own road. */
    int edgeOf(int node) {
        return edges[Arrays.binarySearch(nodes, node)];
    }

    /** The node at which the quickest way from this space enters an inward one, or -1. */
    int meet(SearchSpace inward) {
        int best = -1;
        long least = Long.MAX_VALUE;
        for (int i = 0, j = 0; i < nodes.length && j < inward.nodes.length; ) {
            int order = Integer.compare(nodes[i], inward.nodes[j]);
            if (order == 0 && (long) ticks[i] + inward.ticks[j] < least) {
                least = (long) ticks[i] + inward.ticks[j];
                best = nodes[i];
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return best;
    }

    private static final class Search {
        /** Two of these still add up within an int. It is four months of driving. */
        private static final int MOST_TICKS = Integer.MAX_VALUE / 2;

        private final RoutingCHGraph graph;
        private final boolean inward;
        private final RoutingCHEdgeExplorer onward;
        private final RoutingCHEdgeExplorer opposite;
        private final IntObjectHashMap<Visit> best = new IntObjectHashMap<>(128);
        private final PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::ticks));

        Search(RoutingCHGraph graph, boolean inward) {
            this.graph = graph;
            this.inward = inward;
            this.onward = inward ? graph.createInEdgeExplorer() : graph.createOutEdgeExplorer();
            this.opposite = inward ? graph.createOutEdgeExplorer() : graph.createInEdgeExplorer();
        }

        void offer(int node, double ticks, int parent, int edge) {
            Visit known = best.get(node);
            if (ticks < (known == null ? MOST_TICKS : known.ticks)) {
                Visit visit = new Visit(node, ticks, parent, edge);
                best.put(node, visit);
                queue.add(visit);
            }
        }

        List<Visit> run() {
            List<Visit> settled = new ArrayList<>();
            for (Visit visit = queue.poll(); visit != null; visit = queue.poll()) {
                if (visit.ticks > best.get(visit.node).ticks || isStalled(visit)) {
                    continue;
                }
                settled.add(visit);
                int level = graph.getLevel(visit.node);
                for (RoutingCHEdgeIterator edge = onward.setBaseNode(visit.node); edge.next(); ) {
                    if (graph.getLevel(edge.getAdjNode()) > level) {
                        double ticks = visit.ticks + edge.getWeight(inward) * VanWeighting.TICKS_PER_WEIGHT;
                        offer(edge.getAdjNode(), ticks, visit.node, edge.getEdge());
                    }
                }
            }
            settled.sort(Comparator.comparingInt(Visit::node));
            return settled;
        }

        /** A node that is reached sooner by coming down from another lies on no quickest way up. */
        private boolean isStalled(Visit visit) {
            for (RoutingCHEdgeIterator edge = opposite.setBaseNode(visit.node); edge.next(); ) {
                Visit other = best.get(edge.getAdjNode());
                if (other != null
                        && other.ticks + edge.getWeight(!inward) * VanWeighting.TICKS_PER_WEIGHT < visit.ticks) {
                    return true;
                }
            }
            return false;
        }
    }
}
