package dev.roost.roads;

import com.github.benmanes.caffeine.cache.Cache;
import dev.roost.model.BadInputException;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.roads.atlas.MappedAreas;
import dev.roost.roads.graph.GraphImport;
import dev.roost.roads.graph.RoadGraph;
import dev.roost.roads.graph.RoadPoint;
import dev.roost.roads.graph.VanWeighting;
import dev.roost.roads.osm.OsmSource;
import dev.roost.roads.parking.ParkingCandidates;
import dev.roost.roads.routing.Router;
import dev.roost.roads.support.Caches;
import dev.roost.roads.support.Interruption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;

/** The roads of one OpenStreetMap extract, as a van may drive them. Safe to use from many threads. */
public final class RoadNetwork implements AutoCloseable {
    private static final double FARTHEST_ROAD_M = 50_000;
    private static final int CACHED_SPEED_CAPS = 3;

    private final RoadGraph graph;
    private final ParkingCandidates candidates;
    private final Roads uncapped;
    private final Cache<Double, Roads> capped = Caches.ofSize(CACHED_SPEED_CAPS);

    /** Opens a folder that {@link GraphImport} has filled. */
    RoadNetwork(Path folder) {
        graph = new RoadGraph(folder);
        candidates = new ParkingCandidates(graph);
        uncapped = new NetworkRoads(candidates, graph.areas, new Router(graph, VanWeighting.TOP_SPEED_MPS));
    }

    /**
     * Opens a PBF, XML or gzipped XML file, importing it unless the cache already holds the same content.
     *
     * @throws BadInputException if the file is not OpenStreetMap data, is cut short or has no roads
     */
    public static RoadNetwork open(Path osmFile, Path cacheRoot) {
        try {
            Path folder = cacheRoot.resolve(OsmSource.fingerprint(osmFile) + "-van" + GraphImport.VERSION);
            boolean cached = Files.isDirectory(folder);
            try {
                return importOnce(osmFile, folder);
            } catch (RuntimeException e) {
                Interruption.check(e);
                if (!cached) {
                    throw e;
                }
                // Something has damaged the cache, which is ours to make again.
                Folders.delete(folder);
                return importOnce(osmFile, folder);
            }
        } catch (BadInputException e) {
            throw e.at(osmFile.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RoadNetwork importOnce(Path osmFile, Path folder) {
        Folders.ensure(folder, unfinished -> {
            Path scratch = Files.createDirectory(unfinished.resolve("scratch"));
            GraphImport.run(OsmSource.prepare(osmFile, scratch), unfinished, (step, share) -> {});
            Folders.delete(scratch);
        });
        return new RoadNetwork(folder);
    }

    /** Fleets with the same speed cap share their caches. The first call with a cap prepares its shortcuts. */
    public Roads roadsFor(Fleet fleet) {
        double capMps = Objects.requireNonNullElse(fleet.truckSpeedMps(), VanWeighting.TOP_SPEED_MPS);
        if (capMps >= VanWeighting.TOP_SPEED_MPS) {
            return uncapped;
        }
        // Preparing takes much of the heap in a large region, so only one thread does it at a time.
        synchronized (capped) {
            return capped.get(capMps, cap -> new NetworkRoads(candidates, graph.areas, new Router(graph, cap)));
        }
    }

    /**
     * Where a place that the operator adds to this scenario would really be.
     *
     * @throws BadInputException with the reason, if the truck cannot park there
     */
    public Position snapParking(Scenario scenario, Position place) {
        return candidates.snapOrExplain(scenario, place);
    }

    /** The distance to the nearest road that a van may drive on, or infinity beyond 50 km. */
    public double metresToRoad(Position at) {
        return graph.index
                .nearest(at, FARTHEST_ROAD_M, graph.values::isOpen)
                .map(RoadPoint::offsetM)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The box round all roads; x is longitude. */
    public Envelope bounds() {
        return graph.bounds();
    }

    /** The towns, airfields and other areas of the same extract. */
    public MappedAreas areas() {
        return graph.areas;
    }

    RoadGraph graph() {
        return graph;
    }

    /** Frees the capped hierarchies. A thread still at work is safe: the files stay mapped until it lets go. */
    @Override
    public void close() {
        capped.invalidateAll();
    }
}
