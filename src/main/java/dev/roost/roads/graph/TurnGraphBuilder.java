package dev.roost.roads.graph;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import dev.roost.roads.support.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Fills a {@link TurnGraph}. A state's approach is the longest run of edges just driven that begins a banned run, as
 * in Aho and Corasick's matching of strings.
 */
final class TurnGraphBuilder {
    /**
     * This near a restriction, by road, a state also holds the last edge, so that turning round is seen and takes
     * time. Otherwise the truck would dodge every ban by turning round just past it.
     */
    private static final double WATCHED_M = 1000;

    private static final IntArrayList FREE = new IntArrayList();

    private final BaseGraph roads;
    private final EdgeValues values;
    private final TurnGraph turns;
    private final Set<IntArrayList> banned;

    /** The approaches of two or more edges, by the last. */
    private final Map<Integer, Set<IntArrayList>> longApproaches = new HashMap<>();

    private final Map<IntArrayList, Integer> stateAfterRun = new HashMap<>();
    private final int[] stateAfterKey;
    private final double[] metresToBan;

    private TurnGraphBuilder(BaseGraph roads, EdgeValues values, List<IntArrayList> bannedRuns, TurnGraph turns) {
        this.roads = roads;
        this.values = values;
        this.turns = turns;
        this.banned = new HashSet<>(bannedRuns);
        this.stateAfterKey = new int[2 * roads.getEdges()];
        this.metresToBan = new double[roads.getNodes()];
    }

    static void fill(TurnGraph turns, BaseGraph roads, EdgeValues values, List<IntArrayList> bannedRuns) {
        TurnGraphBuilder builder = new TurnGraphBuilder(roads, values, bannedRuns, turns);
        builder.findApproaches(bannedRuns);
        builder.numberStates();
        for (int junction = 0; junction < roads.getNodes(); junction++) {
            Interruption.check();
            int state = turns.freeState(junction);
            for (IntArrayList approach : builder.approachesTo(junction)) {
                builder.addExits(junction, state++, approach);
            }
        }
    }

    private void findApproaches(List<IntArrayList> bannedRuns) {
        Arrays.fill(metresToBan, Double.POSITIVE_INFINITY);
        IntArrayDeque nearer = new IntArrayDeque();
        for (IntArrayList run : bannedRuns) {
            for (int driven = 1; driven < run.size(); driven++) {
                int key = run.get(driven - 1);
                int junction = roads.getEdgeIteratorStateForKey(key).getAdjNode();
                metresToBan[junction] = 0;
                nearer.addLast(junction);
                if (driven > 1) {
                    longApproaches
                            .computeIfAbsent(key, last -> new LinkedHashSet<>())
                            .add(part(run, 0, driven));
                }
            }
        }
        EdgeExplorer explorer = roads.createEdgeExplorer(values::isOpen);
        while (!nearer.isEmpty()) {
            int junction = nearer.removeFirst();
            for (EdgeIterator edge = explorer.setBaseNode(junction); edge.next(); ) {
                double metres = metresToBan[junction] + edge.getDistance();
                if (metres <= WATCHED_M && metres < metresToBan[edge.getAdjNode()]) {
                    metresToBan[edge.getAdjNode()] = metres;
                    nearer.addLast(edge.getAdjNode());
                }
            }
        }
    }

    /** In the order of the junction's states. */
    private List<IntArrayList> approachesTo(int junction) {
        List<IntArrayList> approaches = new ArrayList<>(List.of(FREE));
        if (isWatched(junction)) {
            for (EdgeIterator edge = roads.createEdgeExplorer().setBaseNode(junction); edge.next(); ) {
                if (edge.getReverse(values.speedKmh) > 0) {
                    approaches.add(IntArrayList.from(edge.getReverseEdgeKey()));
                    approaches.addAll(longApproaches.getOrDefault(edge.getReverseEdgeKey(), Set.of()));
                }
            }
        }
        return approaches;
    }

    private boolean isWatched(int junction) {
        return metresToBan[junction] <= WATCHED_M;
    }

    private void numberStates() {
        turns.firstStates.create(Integer.BYTES * (roads.getNodes() + 1L));
        int count = 0;
        for (int junction = 0; junction < roads.getNodes(); junction++) {
            turns.firstStates.setInt((long) Integer.BYTES * junction, count);
            for (IntArrayList approach : approachesTo(junction)) {
                if (approach.size() == 1) {
                    stateAfterKey[approach.get(0)] = count;
                } else if (approach.size() > 1) {
                    stateAfterRun.put(approach, count);
                }
                count++;
            }
        }
        turns.firstStates.setInt((long) Integer.BYTES * roads.getNodes(), count);
        turns.states.create(count).getNodeAccess().ensureNode(count - 1);
    }

    private void addExits(int junction, int state, IntArrayList approach) {
        for (EdgeIterator road = roads.createEdgeExplorer().setBaseNode(junction); road.next(); ) {
            int key = road.getEdgeKey();
            if (isWatched(junction) || isWatched(road.getAdjNode())) {
                IntArrayList run = approach.clone();
                run.add(key);
                if (road.get(values.speedKmh) > 0 && !endsBanned(run)) {
                    boolean turnsRound = !approach.isEmpty() && approach.get(approach.size() - 1) == (key ^ 1);
                    addEdge(state, stateAfter(run, road.getAdjNode()), road).set(values.turnsRound, turnsRound);
                }
            } else if (key % 2 == 0 && values.isOpen(road)) {
                addEdge(state, turns.freeState(road.getAdjNode()), road)
                        .setReverse(values.speedKmh, road.getReverse(values.speedKmh))
                        .setReverse(values.roadKey, key ^ 1);
            }
        }
    }

    private EdgeIteratorState addEdge(int from, int to, EdgeIteratorState road) {
        return turns.states
                .edge(from, to)
                .setDistance(road.getDistance())
                .set(values.speedKmh, road.get(values.speedKmh))
                .set(values.roadKey, road.getEdgeKey());
    }

    private boolean endsBanned(IntArrayList run) {
        for (int start = 0; start < run.size() - 1; start++) {
            if (banned.contains(part(run, start, run.size()))) {
                return true;
            }
        }
        return false;
    }

    private int stateAfter(IntArrayList run, int junction) {
        for (int start = 0; start < run.size() - 1; start++) {
            Integer state = stateAfterRun.get(part(run, start, run.size()));
            if (state != null) {
                return state;
            }
        }
        return isWatched(junction) ? stateAfterKey[run.get(run.size() - 1)] : turns.freeState(junction);
    }

    private static IntArrayList part(IntArrayList run, int from, int to) {
        return IntArrayList.from(Arrays.copyOfRange(run.buffer, from, to));
    }
}
