package dev.roost.roads.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.reader.osm.RestrictionTopology;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The runs of two or more edges that the van may not drive in a row. Each is named by its key, so has a direction. */
final class BannedTurns {
    private final BaseGraph graph;
    private final EdgeValues values;
    private final List<IntArrayList> runs = new ArrayList<>();

    BannedTurns(BaseGraph graph, EdgeValues values) {
        this.graph = graph;
        this.values = values;
    }

    List<IntArrayList> runs() {
        return runs;
    }

    void add(TurnRule rule, RestrictionTopology turn) {
        for (int from : turn.getFromEdges().toArray()) {
            for (int to : turn.getToEdges().toArray()) {
                add(rule, keys(from, turn, to));
            }
        }
    }

    private void add(TurnRule rule, IntArrayList run) {
        if (run.isEmpty()) {
            return;
        }
        if (rule == TurnRule.NO) {
            runs.add(run);
            return;
        }
        for (int driven = 1; driven < run.size(); driven++) {
            banAllBut(IntArrayList.from(Arrays.copyOf(run.buffer, driven)), run.get(driven));
        }
    }

    /** Empty where the van could not drive it anyway: a compulsory turn that it cannot take would trap it. */
    private IntArrayList keys(int from, RestrictionTopology turn, int to) {
        IntArrayList edges = IntArrayList.from(from);
        if (turn.isViaWayRestriction()) {
            edges.addAll(turn.getViaEdges());
        }
        edges.add(to);
        IntArrayList keys = new IntArrayList();
        int junction = graph.getOtherNode(from, turn.getViaNodes().get(0));
        for (int edge : edges.toArray()) {
            EdgeIteratorState stored = graph.getEdgeIteratorStateForKey(2 * edge);
            EdgeIteratorState road = stored.getBaseNode() == junction ? stored : stored.detach(true);
            if (road.getBaseNode() != junction || road.get(values.speedKmh) == 0) {
                return new IntArrayList();
            }
            keys.add(road.getEdgeKey());
            junction = road.getAdjNode();
        }
        return keys;
    }

    /** Leaves one way on at the end of a run. */
    void banAllBut(IntArrayList driven, int allowedKey) {
        EdgeIteratorState last = graph.getEdgeIteratorStateForKey(driven.get(driven.size() - 1));
        for (EdgeIterator exit = graph.createEdgeExplorer().setBaseNode(last.getAdjNode()); exit.next(); ) {
            if (exit.getEdgeKey() != allowedKey && exit.get(values.speedKmh) > 0 && last.get(values.speedKmh) > 0) {
                IntArrayList run = driven.clone();
                run.add(exit.getEdgeKey());
                runs.add(run);
            }
        }
    }

    void renumber(IntUnaryOperator newKey) {
        for (IntArrayList run : runs) {
            for (int i = 0; i < run.size(); i++) {
                run.set(i, newKey.applyAsInt(run.get(i)));
            }
        }
    }
}
