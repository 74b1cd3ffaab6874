package dev.roost.roads.graph;

import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.DataAccess;
import com.graphhopper.storage.Directory;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The roads with their turn restrictions built in, so that any path through it is legal. Its nodes are states: a
 * junction, and as much of the way there as limits the way on. Each edge drives one road. Away from restrictions a
 * junction has one state, and this graph is the same as the roads'.
 */
public final class TurnGraph {
    static final String FOLDER = "turns";

    final BaseGraph states;

    /** For each junction, and one past the last, the number of its first state. */
    final DataAccess firstStates;

    private final EdgeValues values;

    /** The files are then to be created or loaded. */
    TurnGraph(Directory directory, EdgeValues values) {
        this.values = values;
        this.states = new BaseGraph.Builder(values.manager).setDir(directory).build();
        this.firstStates = directory.create("first_states");
    }

    /** The state of a truck whose way to the junction limits nothing. */
    public int freeState(int junction) {
        return firstStates.getInt((long) Integer.BYTES * junction);
    }

    public IntStream statesAt(int junction) {
        return IntStream.range(freeState(junction), freeState(junction + 1));
    }

    /** The edges that drive a road from its base node; that from the free state comes first. None if it is closed. */
    public List<EdgeIteratorState> driving(EdgeIteratorState road) {
        List<EdgeIteratorState> found = new ArrayList<>();
        statesAt(road.getBaseNode()).forEach(state -> {
            for (EdgeIterator edge = states.createEdgeExplorer().setBaseNode(state); edge.next(); ) {
                if (edge.get(values.speedKmh) > 0 && edge.get(values.roadKey) == road.getEdgeKey()) {
                    found.add(edge.detach(false));
                }
            }
        });
        return found;
    }
}
