package dev.roost.roads.atlas;

import dev.roost.model.BadInputException;
import dev.roost.model.TaskDraft;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** A region's map and assets, read from disk as they are asked for. Thread-safe; it holds no open file. */
public final class Atlas {
    /** Rises whenever a store built earlier would be misread or would lack something. */
    public static final int FORMAT = 1;

    /** Written last, so a store that is unfinished or of another format does not open. */
    private static final String FINISHED = "finished-" + FORMAT;

    private final BoxStore store;

    private Atlas(Path directory) throws IOException {
        if (!Files.exists(directory.resolve(FINISHED))) {
            throw new IOException(directory + " holds no finished map of format " + FORMAT);
        }
        store = new BoxStore(directory);
    }

    /** Makes the store in a directory that no open atlas uses. Interrupting ends it with CancellationException. */
    public static void build(Path osmFile, Path directory) {
        try {
            Files.deleteIfExists(Files.createDirectories(directory).resolve(FINISHED));
            AtlasBuilder.build(osmFile, directory);
            Files.createFile(directory.resolve(FINISHED));
        } catch (BadInputException e) {
            throw e.at(String.valueOf(osmFile.getFileName()));
        } catch (IOException e) {
            OsmFile.requireNotInterrupted();
            throw new UncheckedIOException(e);
        }
    }

    public static Atlas open(Path directory) {
        try {
            return new Atlas(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A square of the usual web map grid, which must {@link Tile#exists exist}. */
    public Tile tile(int zoom, int x, int y) {
        if (!Tile.exists(zoom, x, y)) {
            throw new IllegalArgumentException("there is no tile " + zoom + "/" + x + "/" + y);
        }
        return new TileCutter(zoom, x, y).cut(store);
    }

    /** The assets in or on the edge of a polygon in longitude and latitude, in order of OSM id. */
    public List<TaskDraft> assetsIn(Polygon area, Set<AssetKind> kinds) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        List<Asset> found = new ArrayList<>();
        store.search(Layers.ASSETS, Mercator.around(area.getEnvelopeInternal()), bytes -> {
            Asset asset = Asset.decode(bytes);
            Coordinate at = new Coordinate(asset.at().x(), asset.at().y());
            if (kinds.contains(asset.kind()) && locator.locate(at) != Location.EXTERIOR) {
                found.add(asset);
            }
        });
        found.sort(Comparator.comparingLong(Asset::osmId));
        return found.stream().map(Asset::toDraft).toList();
    }
}
