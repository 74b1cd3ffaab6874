package dev.roost.roads;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.querygraph.VirtualEdgeIteratorState;
import com.graphhopper.storage.RAMDirectory;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import dev.roost.model.Position;
import dev.roost.roads.graph.EdgeValues;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadLine;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * The slow, obvious answer: GraphHopper's own snapping and virtual nodes, and a plain Dijkstra search. It takes the
 * legal turns from the turn graph, which {@link TurnRestrictionsTest} holds to the map's own words.
 */
final class ReferenceRouter {
    private final RoadGraph roads;
    private final QueryGraph graph;
    private final List<Snap> snaps;
    private final EdgeValues values;
    private final double capMps;

    /** Along a road, the state is already that of the junction ahead. */
    private record Reached(int node, int state, int key, double seconds) {}

    ReferenceRouter(RoadNetwork network, double capMps, List<Position> places) {
        this.roads = network.graph();
        this.values = roads.values;
        this.capMps = capMps;
        LocationIndexTree index = new LocationIndexTree(roads.base, new RAMDirectory());
        index.prepareIndex();
        snaps = places.stream()
                .map(at -> index.findClosest(at.y(), at.x(), values::isOpen))
                .toList();
        graph = QueryGraph.create(roads.base, snaps);
    }

    double[] secondsFrom(int start) {
        double[] seconds = new double[graph.getNodes()];
        Arrays.fill(seconds, Double.POSITIVE_INFINITY);
        Set<List<Integer>> settled = new HashSet<>();
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::seconds));
        queue.add(new Reached(snaps.get(start).getClosestNode(), -1, -1, 0));
        EdgeExplorer explorer = graph.createEdgeExplorer();
        for (Reached next = queue.poll(); next != null; next = queue.poll()) {
            if (settled.add(List.of(next.node, next.state))) {
                seconds[next.node] = Math.min(seconds[next.node], next.seconds);
                for (EdgeIterator edge = explorer.setBaseNode(next.node); edge.next(); ) {
                    drive(next, edge.detach(false)).ifPresent(queue::add);
                }
            }
        }
        return snaps.stream()
                .mapToDouble(snap -> seconds[snap.getClosestNode()])
                .toArray();
    }

    private Optional<Reached> drive(Reached from, EdgeIteratorState edge) {
        int key = edge instanceof VirtualEdgeIteratorState part ? part.getOriginalEdgeKey() : edge.getEdgeKey();
        double seconds =
                from.seconds + new RoadLine(edge).lengthM() / Math.min(capMps, edge.get(values.speedKmh) / 3.6);
        if (from.state >= 0 && graph.isVirtualNode(from.node)) {
            return Optional.of(new Reached(edge.getAdjNode(), from.state, key, seconds))
                    .filter(onwards -> key == from.key);
        }
        return roads.turns.driving(roads.base.getEdgeIteratorStateForKey(key)).stream()
                .filter(turn -> from.state < 0 || turn.getBaseNode() == from.state)
                .findFirst()
                .map(turn -> new Reached(
                        edge.getAdjNode(), turn.getAdjNode(), key, seconds + (turn.get(values.turnsRound) ? 180 : 0)));
    }
}
