package dev.roost.roads.atlas;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;

/** Fills a store in two passes over an OSM file, nodes and relations then ways, so the file's order is free. */
final class TwoPasses {
    interface Reader {
        void relation(ReaderRelation relation);

        /**
         * Takes a node that has tags.
         *
         * @param at in {@link Mercator} units
         */
        void taggedNode(ReaderNode node, Coordinate at) throws IOException;

        void way(ReaderWay way, NodeTable nodes) throws IOException;

        void finish(NodeTable nodes) throws IOException;
    }

    private TwoPasses() {}

    static void fill(Path osmFile, Path directory, Function<BoxStore.Writer, Reader> readerFor) throws IOException {
        Path scratch = directory.resolve("nodes.tmp");
        try (BoxStore.Writer store = new BoxStore.Writer(directory);
                SortedPairs.Writer positions = new SortedPairs.Writer(scratch)) {
            Reader reader = readerFor.apply(store);
            OsmFile.read(
                    osmFile, new SkipOptions(false, true, false), element -> firstPass(element, positions, reader));
            NodeTable nodes = new NodeTable(positions.finish());
            OsmFile.read(osmFile, new SkipOptions(true, false, true), element -> {
                if (element instanceof ReaderWay way) {
                    reader.way(way, nodes);
                }
            });
            reader.finish(nodes);
            store.finish();
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private static void firstPass(ReaderElement element, SortedPairs.Writer positions, Reader reader)
            throws IOException {
        if (element instanceof ReaderRelation relation) {
            reader.relation(relation);
        } else if (element instanceof ReaderNode node) {
            if (!(Math.abs(node.getLon()) <= 180 && Math.abs(node.getLat()) <= 90)) {
                throw new BadInputException("node " + node.getId() + " has longitude " + node.getLon()
                        + " and latitude " + node.getLat() + ", which is not on Earth");
            }
            Coordinate at = Mercator.of(node.getLon(), node.getLat());
            positions.add(node.getId(), NodeTable.pack(at));
            if (node.hasTags()) {
                reader.taggedNode(node, at);
            }
        }
    }
}
