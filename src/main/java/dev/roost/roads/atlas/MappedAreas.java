package dev.roost.roads.atlas;

import dev.roost.model.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** An extract's towns, airfields and other {@link AreaKind areas}, read from disk as they are asked for. Thread-safe. */
@SuppressWarnings("EnumOrdinal") // The import's version stands for the order of the kinds.
public final class MappedAreas {
    private final BoxStore store;

    private MappedAreas(BoxStore store) {
        this.store = store;
    }

    public static void build(Path osmFile, Path directory) throws IOException {
        AreaReader.read(osmFile, Files.createDirectories(directory));
    }

    public static MappedAreas open(Path directory) {
        try {
            return new MappedAreas(new BoxStore(directory));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void add(BoxStore.Writer store, MappedArea area) throws IOException {
        store.add(area.kind().ordinal(), Mercator.around(area.outline().getEnvelopeInternal()), area.encode());
    }

    /** Those whose boxes meet a box of longitudes and latitudes, always in the same order. */
    public List<MappedArea> near(Envelope degrees, AreaKind kind) {
        List<MappedArea> found = new ArrayList<>();
        if (!degrees.isNull()) {
            store.search(kind.ordinal(), Mercator.around(degrees), bytes -> found.add(MappedArea.decode(kind, bytes)));
        }
        return found;
    }

    /** Tells, for positions in the box, whether they lie in an area of this kind. */
    public Predicate<Position> holding(Envelope degrees, AreaKind kind) {
        STRtree locators = new STRtree();
        for (MappedArea area : near(degrees, kind)) {
            locators.insert(area.outline().getEnvelopeInternal(), new IndexedPointInAreaLocator(area.outline()));
        }
        return at -> {
            Coordinate point = new Coordinate(at.x(), at.y());
            List<?> candidates = locators.query(new Envelope(point));
            return candidates.stream()
                    .anyMatch(locator -> ((IndexedPointInAreaLocator) locator).locate(point) != Location.EXTERIOR);
        };
    }
}
