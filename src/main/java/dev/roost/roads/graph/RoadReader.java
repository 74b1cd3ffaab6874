package dev.roost.roads.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.reader.osm.OSMRestrictionConverter;
import com.graphhopper.reader.osm.OSMRestrictionException;
import com.graphhopper.reader.osm.WayToEdgesMap;
import com.graphhopper.routing.OSMReaderConfig;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;

/** GraphHopper's reader, which here also finds the limits on nodes and the turn restrictions that bind the van. */
final class RoadReader extends OSMReader {
    private static final String TOO_TIGHT = "roost:too_tight";

    private final BaseGraph graph;
    private final EdgeValues values;
    private final WayToEdgesMap edgesOfWays = new WayToEdgesMap();
    private final List<ReaderRelation> restrictions = new ArrayList<>();
    private final IntArrayList keysIntoLimits = new IntArrayList();

    RoadReader(BaseGraph graph, EdgeValues values) {
        super(graph, new VanModel(values), new OSMReaderConfig().setParseWayNames(false));
        this.graph = graph;
        this.values = values;
    }

    /** GraphHopper cuts a way at a barrier and keeps its tags, so a limit that stops the van is made one. */
    @Override
    protected boolean isBarrierNode(ReaderNode node) {
        if (node.hasTags() && !VanLimits.fits(node)) {
            node.setTag("barrier", "yes");
            node.setTag(VanModel.MODES.get(0), "no");
            node.setTag(TOO_TIGHT, "yes");
        }
        return super.isBarrierNode(node);
    }

    @Override
    protected void addEdge(int from, int to, PointList points, ReaderWay way, List<Map<String, Object>> nodeTags) {
        super.addEdge(from, to, points, way, nodeTags);
        int edge = graph.getEdges() - 1;
        edgesOfWays.putIfReserved(way.getId(), edge);
        if (nodeTags.get(nodeTags.size() - 1).containsKey(TOO_TIGHT)) {
            keysIntoLimits.add(2 * edge);
        }
        if (nodeTags.get(0).containsKey(TOO_TIGHT)) {
            keysIntoLimits.add(2 * edge + 1);
        }
    }

    @Override
    protected void preprocessRelations(ReaderRelation relation) {
        if (isBinding(relation)) {
            for (long way : OSMRestrictionConverter.getRestrictedWayIds(relation)) {
                edgesOfWays.reserve(way);
            }
        }
    }

    @Override
    protected void processRelation(ReaderRelation relation, LongToIntFunction junctionOfNode) {
        if (isBinding(relation)) {
            long via = OSMRestrictionConverter.getViaNodeIfViaNodeRestriction(relation);
            int junction = via < 0 ? 0 : junctionOfNode.applyAsInt(via);
            if (junction >= 0) {
                relation.setTag("graphhopper:via_node", junction);
                restrictions.add(relation);
            }
        }
    }

    /** The older tagging names the vehicle in the type, which GraphHopper does not know. */
    private static boolean isBinding(ReaderRelation relation) {
        if (VanModel.MODES.stream().anyMatch(mode -> relation.hasTag("type", "restriction:" + mode))) {
            relation.setTag("type", "restriction");
        }
        return OSMRestrictionConverter.isTurnRestriction(relation)
                && TurnRule.of(relation).isPresent();
    }

    /** Call it once the graph is read, and before its edges are sorted. */
    BannedTurns bannedTurns() {
        BannedTurns banned = new BannedTurns(graph, values);
        // GraphHopper passes over a barrier on a junction.
        for (int key : keysIntoLimits.toArray()) {
            banned.banAllBut(IntArrayList.from(key), key ^ 1);
        }
        for (ReaderRelation relation : restrictions) {
            try {
                banned.add(
                        TurnRule.of(relation).orElseThrow(),
                        OSMRestrictionConverter.buildRestrictionTopologyForGraph(graph, relation, edgesOfWays::getEdges)
                                .second);
            } catch (OSMRestrictionException ignored) {
                // Its ways do not meet, or are not the van's, so it names no turn that the van could take.
            }
        }
        return banned;
    }
}
