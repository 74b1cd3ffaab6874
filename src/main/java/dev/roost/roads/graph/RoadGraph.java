package dev.roost.roads.graph;

import com.github.benmanes.caffeine.cache.Cache;
import com.graphhopper.routing.ch.NodeOrderingProvider;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.DataAccess;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.storage.RAMDirectory;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.shapes.BBox;
import dev.roost.model.Position;
import dev.roost.roads.atlas.MappedAreas;
import dev.roost.roads.support.Caches;
import dev.roost.roads.support.Interruption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;

/**
 * An imported graph, mapped from its files and so outside the heap. It is never unmapped by hand, which would crash
 * a thread that is still reading: the garbage collector does that once nobody holds it.
 */
public final class RoadGraph {
    /** How far a position may lie from a road and still be driven to. */
    public static final double OFF_ROAD_M = 500;
    /** No truck parks on an edge shorter than this. */
    public static final double SHORTEST_PARKING_M = 10;
    /** About what a degree of latitude measures. */
    public static final double MEAN_DEGREE_M = 111_200;

    static final String AREAS = "areas";

    /** Less road than this, beside a far larger network, is a yard behind a barrier or a mapping slip. */
    private static final int SCRAP_M = 5000;

    private static final double OVERLAP_M = 0.3;
    private static final String CAPPED = "capped";

    public final EdgeValues values = new EdgeValues();
    public final BaseGraph base;
    public final RoadIndex index;
    public final TurnGraph turns;
    public final MappedAreas areas;
    private final RoutingCHGraph uncapped;
    private final Cache<Position, Optional<RoadPoint>> located = Caches.ofSize(50_000);

    public RoadGraph(Path folder) {
        GHDirectory directory = new ReadOnlyDirectory(folder);
        base = new BaseGraph.Builder(values.manager).setDir(directory).build();
        LocationIndexTree tree = base.loadExisting() ? new LocationIndexTree(base, directory) : null;
        if (tree == null || !tree.loadExisting()) {
            throw new IllegalStateException("The road graph in " + folder + " is incomplete");
        }
        GHDirectory turnDirectory = new ReadOnlyDirectory(folder.resolve(TurnGraph.FOLDER));
        turns = new TurnGraph(turnDirectory, values);
        CHConfig config = uncappedConfig(values);
        CHStorage shortcuts = new CHStorage(turnDirectory, config.getName(), -1, false);
        if (!turns.states.loadExisting() || !turns.firstStates.loadExisting() || !shortcuts.loadExisting()) {
            throw new IllegalStateException("The shortcuts in " + folder + " are incomplete");
        }
        index = new RoadIndex(base, tree);
        areas = MappedAreas.open(folder.resolve(AREAS));
        uncapped = RoutingCHGraphImpl.fromGraph(turns.states, shortcuts, config);
    }

    static CHConfig uncappedConfig(EdgeValues values) {
        return CHConfig.nodeBased("van", new VanWeighting(values, VanWeighting.TOP_SPEED_MPS));
    }

    public Envelope bounds() {
        BBox box = base.getBounds();
        return new Envelope(box.minLon, box.maxLon, box.minLat, box.maxLat);
    }

    /** The nearest point of any road: a diverted truck may be on a motorway or a bridge. */
    public Optional<RoadPoint> locate(Position at) {
        return located.get(at, key -> locateWithin(key, OFF_ROAD_M));
    }

    /** Where a cut-off scrap of road is drawn over or across a real one, the truck is on the real one. */
    public Optional<RoadPoint> locateWithin(Position at, double limitM) {
        return index.nearest(at, limitM, values::isOpen)
                .map(point -> index.nearest(at, point.offsetM() + OVERLAP_M, dwarfing(point))
                        .orElse(point));
    }

    /** Accepts the edges of networks ten times the size of this point's, if that is a scrap. */
    public Predicate<EdgeIteratorState> dwarfing(RoadPoint point) {
        int componentM = index.edge(point.edge()).get(values.componentM);
        return edge -> componentM < SCRAP_M && edge.get(values.componentM) > 10 * componentM;
    }

    /** A cap changes which roads are quickest, so it gets shortcuts of its own, made in the imported node order. */
    public RoutingCHGraph hierarchy(double capMps) {
        if (capMps >= VanWeighting.TOP_SPEED_MPS) {
            return uncapped;
        }
        int[] nodeByLevel = new int[turns.states.getNodes()];
        for (int node = 0; node < nodeByLevel.length; node++) {
            nodeByLevel[uncapped.getLevel(node)] = node;
        }
        CHConfig config = CHConfig.nodeBased(CAPPED, new VanWeighting(values, capMps));
        try {
            CHStorage shortcuts = PrepareContractionHierarchies.fromGraph(turns.states, config)
                    .useFixedNodeOrdering(NodeOrderingProvider.fromArray(nodeByLevel))
                    .doWork()
                    .getCHStorage();
            return RoutingCHGraphImpl.fromGraph(turns.states, shortcuts, config);
        } catch (RuntimeException e) {
            Interruption.check(e);
            throw e;
        }
    }

    /** Keeps a capped hierarchy on the heap, where it is freed with its last user. */
    private static final class ReadOnlyDirectory extends GHDirectory {
        ReadOnlyDirectory(Path folder) {
            super(folder.toString(), DAType.MMAP_RO);
        }

        @Override
        public DataAccess create(String name, DAType type, int segmentSize) {
            return name.endsWith(CAPPED)
                    ? new RAMDirectory().create(name, DAType.RAM_INT, segmentSize)
                    : super.create(name, DAType.MMAP_RO, segmentSize);
        }
    }
}
