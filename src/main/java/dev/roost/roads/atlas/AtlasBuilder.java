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
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Fills the store in two passes over an OSM file, nodes and relations then ways, so the file's order is free. */
final class AtlasBuilder {
    private final BoxStore.Writer store;
    private final Multipolygons multipolygons = new Multipolygons();
    private final Extent extent = new Extent();

    private AtlasBuilder(BoxStore.Writer store) {
        this.store = store;
    }

    static void build(Path osmFile, Path directory) throws IOException {
        Path scratch = directory.resolve("nodes.tmp");
        try (BoxStore.Writer store = new BoxStore.Writer(directory);
                SortedPairs.Writer nodes = new SortedPairs.Writer(scratch)) {
            new AtlasBuilder(store).read(osmFile, nodes);
            store.finish();
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private void read(Path osmFile, SortedPairs.Writer positions) throws IOException {
        OsmFile.read(osmFile, new SkipOptions(false, true, false), element -> firstPass(element, positions));
        NodeTable nodes = new NodeTable(positions.finish());
        OsmFile.read(osmFile, new SkipOptions(true, false, true), element -> {
            if (element instanceof ReaderWay way) {
                addWay(way, nodes);
            }
        });
        for (Multipolygons.Outline outline : multipolygons.outlines()) {
            Layers.add(store, multipolygons.assemble(outline, nodes::ring));
        }
        Layers.add(store, extent.feature());
    }

    private void firstPass(ReaderElement element, SortedPairs.Writer positions) throws IOException {
        if (element instanceof ReaderRelation relation) {
            multipolygons.note(relation);
        } else if (element instanceof ReaderNode node) {
            if (!(Math.abs(node.getLon()) <= 180 && Math.abs(node.getLat()) <= 90)) {
                throw new BadInputException("node " + node.getId() + " has longitude " + node.getLon()
                        + " and latitude " + node.getLat() + ", which is not on Earth");
            }
            Coordinate at = Mercator.of(node.getLon(), node.getLat());
            positions.add(node.getId(), NodeTable.pack(at));
            if (node.hasTags()) {
                addPoint(node, at);
            }
        }
    }

    private void addPoint(ReaderNode node, Coordinate at) throws IOException {
        AssetKind asset = AssetKind.of(node);
        if (asset != null) {
            store.add(Layers.ASSETS, new Envelope(at), Asset.of(node, asset).encode());
            Layers.add(store, Feature.point(Caption.of(asset.symbol), at));
        }
        FeatureKind place = Tags.kind(node, FeatureKind.Shape.POINT);
        if (place != null && !Tags.text(node, "name").isEmpty()) {
            Layers.add(store, Feature.point(Caption.of(place, node), at));
        }
    }

    private void addWay(ReaderWay way, NodeTable nodes) throws IOException {
        multipolygons.keepIfMember(way);
        long[] ids = way.getNodes().toArray();
        FeatureKind line = Tags.kind(way, FeatureKind.Shape.LINE);
        if (line != null && !way.hasTag("area", "yes")) {
            List<Coordinate[]> parts = nodes.lines(ids);
            Layers.add(store, new Feature(Caption.of(line, way), parts));
            if (line.isRoad()) {
                parts.forEach(extent::include);
            }
        }
        FeatureKind area = Tags.kind(way, FeatureKind.Shape.AREA);
        if (area != null && ids.length > 3 && ids[0] == ids[ids.length - 1]) {
            Layers.add(store, Feature.area(area, List.<Coordinate[]>of(nodes.ring(ids)), List.of()));
        }
    }
}
