package dev.roost.roads.atlas;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Fills the store of an {@link Atlas}. */
final class AtlasBuilder implements TwoPasses.Reader {
    private final BoxStore.Writer store;
    private final Multipolygons<FeatureKind> multipolygons = new Multipolygons<>();
    private final Extent extent = new Extent();

    private AtlasBuilder(BoxStore.Writer store) {
        this.store = store;
    }

    static void build(Path osmFile, Path directory) throws IOException {
        TwoPasses.fill(osmFile, directory, AtlasBuilder::new);
    }

    @Override
    public void relation(ReaderRelation relation) {
        FeatureKind kind = Tags.kind(relation, FeatureKind.Shape.AREA);
        if (kind != null && relation.hasTag("type", "multipolygon")) {
            multipolygons.note(relation, kind);
        }
    }

    @Override
    public void finish(NodeTable nodes) throws IOException {
        for (Multipolygons.Outline<FeatureKind> outline : multipolygons.outlines()) {
            Multipolygons.Rings rings = multipolygons.assemble(outline, nodes::ring);
            Layers.add(store, Feature.area(outline.label(), rings.outers(), rings.holes()));
        }
        Layers.add(store, extent.feature());
    }

    @Override
    public void taggedNode(ReaderNode node, Coordinate at) throws IOException {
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

    @Override
    public void way(ReaderWay way, NodeTable nodes) throws IOException {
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
