package dev.roost.roads.graph;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.shapes.BBox;
import dev.roost.model.BadInputException;
import dev.roost.roads.atlas.MappedAreas;
import dev.roost.roads.osm.OsmSource;
import dev.roost.roads.support.Interruption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** Writes the files that {@link RoadGraph} maps: the roads and their index, the turns and their shortcuts, and the areas. */
public final class GraphImport {
    /** Raise this whenever an import would give another graph: cached imports are keyed by it. */
    public static final int VERSION = 2;

    /** The index needs an area, even round a single straight road. */
    private static final double MARGIN_DEGREES = 1e-4;

    private final EdgeValues values = new EdgeValues();
    private final GHDirectory directory;
    private final GHDirectory turnDirectory;
    private final BaseGraph graph;
    private final ObjDoubleConsumer<String> progress;

    private GraphImport(Path folder, ObjDoubleConsumer<String> progress) throws IOException {
        this.directory = new GHDirectory(folder.toString(), DAType.MMAP);
        this.turnDirectory = new GHDirectory(
                Files.createDirectories(folder.resolve(TurnGraph.FOLDER)).toString(), DAType.MMAP);
        this.graph = new BaseGraph.Builder(values.manager).setDir(directory).create();
        this.progress = progress;
    }

    /** Tells of each step, with the share of the job that is done. */
    public static void run(OsmSource osm, Path folder, ObjDoubleConsumer<String> progress) throws IOException {
        GraphImport job = new GraphImport(folder, progress);
        try {
            job.build(osm.path());
            job.step("Finding towns and airfields", 0.85);
            readAreas(osm.path(), folder.resolve(RoadGraph.AREAS));
        } catch (RuntimeException e) {
            Interruption.check(e);
            throw e;
        } finally {
            job.directory.close();
            job.turnDirectory.close();
        }
    }

    private void build(Path file) throws IOException {
        step("Finding car parks", 0);
        List<CarPark> carParks = CarParkReader.read(file);
        step("Reading the roads", 0.2);
        BannedTurns banned = readRoads(file);
        step("Connecting the roads", 0.5);
        measure();
        sort(banned);
        TurnGraph turns = new TurnGraph(turnDirectory, values);
        TurnGraphBuilder.fill(turns, graph, values, banned.runs());
        Components.number(graph, turns.states, values);
        LocationIndexTree tree = new LocationIndexTree(graph, directory);
        tree.prepareIndex();
        RoadIndex index = new RoadIndex(graph, tree);
        carParks.forEach(carPark -> carPark.closeRoadsInside(index, values));
        carParks.forEach(carPark -> carPark.markBay(index, values));
        step("Preparing fast routing", 0.6);
        turns.states.freeze();
        PrepareContractionHierarchies.fromGraph(turns.states, RoadGraph.uncappedConfig(values))
                .doWork()
                .getCHStorage()
                .flush();
        turns.states.flush();
        turns.firstStates.flush();
        graph.flush();
    }

    private static void readAreas(Path file, Path folder) throws IOException {
        try {
            MappedAreas.build(file, folder);
        } catch (BadInputException e) {
            throw OsmSource.damaged(e);
        }
    }

    /** Puts neighbours together on disk, which gives the edges new keys. */
    private void sort(BannedTurns banned) {
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            edge.set(values.roadKey, edge.getEdgeKey());
        }
        GraphHopper.sortGraphAlongHilbertCurve(graph);
        int[] newKeys = new int[2 * graph.getEdges()];
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            newKeys[edge.get(values.roadKey)] = edge.getEdgeKey();
            newKeys[edge.get(values.roadKey) ^ 1] = edge.getReverseEdgeKey();
        }
        banned.renumber(key -> newKeys[key]);
    }

    private void step(String name, double share) {
        Interruption.check();
        progress.accept(name, share);
    }

    private BannedTurns readRoads(Path file) throws IOException {
        RoadReader reader = new RoadReader(graph, values);
        try {
            reader.setFile(file.toFile()).readGraph();
        } catch (RuntimeException e) {
            // Faults of the file come wrapped; the complaint about an empty graph does not.
            if (e.getCause() != null) {
                throw new BadInputException("the roads cannot be read: " + rootMessage(e), e);
            }
            if (graph.getNodes() > 0) {
                throw e;
            }
        }
        if (graph.getEdges() == 0) {
            throw new BadInputException("the file has no roads that a van may drive on: use an extract with"
                    + " its highway ways and their nodes");
        }
        return reader.bannedTurns();
    }

    private static String rootMessage(Throwable fault) {
        Throwable cause = fault.getCause();
        return cause == null ? String.valueOf(fault.getMessage()) : rootMessage(cause);
    }

    /** Sets true lengths, and bounds that hold every bend: GraphHopper's hold only the junctions. */
    private void measure() {
        BBox bounds = graph.getBounds();
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            RoadLine line = new RoadLine(edge);
            edge.setDistance(Math.ceil(line.lengthM() * 1000) / 1000);
            for (int i = 0; i < line.size(); i++) {
                double lon = line.vertex(i).x();
                double lat = line.vertex(i).y();
                bounds.update(Math.max(-90, lat - MARGIN_DEGREES), Math.max(-180, lon - MARGIN_DEGREES));
                bounds.update(Math.min(90, lat + MARGIN_DEGREES), Math.min(180, lon + MARGIN_DEGREES));
            }
        }
    }
}
