package dev.roost.roads;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.storage.RAMDirectory;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import dev.roost.model.Position;
import dev.roost.roads.graph.EdgeValues;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadLine;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The slow, obvious answer: GraphHopper's own snapping and virtual nodes, and a plain Dijkstra search. */
final class ReferenceRouter {
    private final QueryGraph graph;
    private final List<Snap> snaps;
    private final EdgeValues values;
    private final double capMps;

    private record Reached(int node, double seconds) {}

    ReferenceRouter(RoadNetwork network, double capMps, List<Position> places) {
        RoadGraph roads = network.graph();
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
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::seconds));
        queue.add(new Reached(snaps.get(start).getClosestNode(), 0));
        EdgeExplorer explorer = graph.createEdgeExplorer();
        for (Reached next = queue.poll(); next != null; next = queue.poll()) {
            if (next.seconds < seconds[next.node]) {
                seconds[next.node] = next.seconds;
                for (EdgeIterator edge = explorer.setBaseNode(next.node); edge.next(); ) {
                    double speedMps = Math.min(capMps, edge.get(values.speedKmh) / 3.6);
                    if (speedMps > 0) {
                        queue.add(
                                new Reached(edge.getAdjNode(), next.seconds + new RoadLine(edge).lengthM() / speedMps));
                    }
                }
            }
        }
        return snaps.stream()
                .mapToDouble(snap -> seconds[snap.getClosestNode()])
                .toArray();
    }
}
