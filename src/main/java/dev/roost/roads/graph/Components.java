package dev.roost.roads.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Numbers the sets of roads in which the van can drive from each to every other, taking no banned turn. */
final class Components {
    private Components() {}

    static void number(BaseGraph roads, BaseGraph states, EdgeValues values) {
        List<IntArrayList> components =
                new ArrayList<>(TarjanSCC.findComponents(states, edge -> edge.get(values.speedKmh) > 0, true)
                        .getComponents());
        // A road may lie in several, by its direction and approach. It gets the highest number: the largest one's.
        components.sort(Comparator.comparingInt(IntArrayList::size));
        int[] componentOf = new int[states.getNodes()];
        for (int i = 0; i < components.size(); i++) {
            for (int state : components.get(i).toArray()) {
                componentOf[state] = i + 1;
            }
        }
        for (AllEdgesIterator edge = states.getAllEdges(); edge.next(); ) {
            int component = componentOf[edge.getBaseNode()];
            if (component == componentOf[edge.getAdjNode()]) {
                EdgeIteratorState road = roads.getEdgeIteratorState(edge.get(values.roadKey) / 2, Integer.MIN_VALUE);
                road.set(values.component, Math.max(component, road.get(values.component)));
            }
        }
        double[] lengthM = new double[components.size() + 1];
        for (AllEdgesIterator road = roads.getAllEdges(); road.next(); ) {
            lengthM[road.get(values.component)] += road.getDistance();
        }
        lengthM[EdgeValues.NO_COMPONENT] = 0;
        for (AllEdgesIterator road = roads.getAllEdges(); road.next(); ) {
            road.set(values.componentM, (int) lengthM[road.get(values.component)]);
        }
    }
}
