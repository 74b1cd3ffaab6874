package dev.roost.roads.atlas;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import dev.roost.geo.shapes.Circles;
import dev.roost.geo.shapes.Polygons;
import dev.roost.model.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Fills the store of {@link MappedAreas}. */
final class AreaReader implements TwoPasses.Reader {
    private final BoxStore.Writer store;
    private final Multipolygons<Label> multipolygons = new Multipolygons<>();

    private record Label(List<AreaKind> kinds, String osmId, String name) {
        static Label of(List<AreaKind> kinds, String type, ReaderElement element) {
            return new Label(kinds, type + element.getId(), Tags.text(element, "name"));
        }
    }

    private AreaReader(BoxStore.Writer store) {
        this.store = store;
    }

    static void read(Path osmFile, Path directory) throws IOException {
        TwoPasses.fill(osmFile, directory, AreaReader::new);
    }

    @Override
    public void relation(ReaderRelation relation) {
        List<AreaKind> kinds = AreaKind.of(relation);
        if (!kinds.isEmpty() && relation.hasTag("type", "multipolygon", "boundary")) {
            multipolygons.note(relation, Label.of(kinds, "r", relation));
        }
    }

    @Override
    public void taggedNode(ReaderNode node, Coordinate at) throws IOException {
        for (AreaKind kind : AreaKind.of(node)) {
            if (kind.pointRadiusM > 0) {
                List<Position> circle = Circles.around(new Position(node.getLon(), node.getLat()), kind.pointRadiusM);
                add(Label.of(List.of(kind), "n", node), List.of(circle));
            }
        }
    }

    @Override
    public void way(ReaderWay way, NodeTable nodes) throws IOException {
        multipolygons.keepIfMember(way);
        List<AreaKind> kinds = AreaKind.of(way);
        long[] ids = way.getNodes().toArray();
        if (!kinds.isEmpty() && ids.length > 3 && ids[0] == ids[ids.length - 1]) {
            add(Label.of(kinds, "w", way), List.of(degrees(nodes.ring(ids))));
        }
    }

    @Override
    public void finish(NodeTable nodes) throws IOException {
        for (Multipolygons.Outline<Label> outline : multipolygons.outlines()) {
            Multipolygons.Rings rings = multipolygons.assemble(outline, nodes::ring);
            for (Coordinate[] outer : rings.outers()) {
                List<List<Position>> polygon = new ArrayList<>(List.of(degrees(outer)));
                rings.holes().stream()
                        .filter(hole -> isMostlyInside(hole, outer))
                        .forEach(hole -> polygon.add(degrees(hole)));
                add(outline.label(), polygon);
            }
        }
    }

    /** A hole may touch its outer ring, and an island in a hole may touch the hole. */
    private static boolean isMostlyInside(Coordinate[] hole, Coordinate[] outer) {
        return PointLocation.isInRing(hole[0], outer) && PointLocation.isInRing(hole[hole.length / 2], outer);
    }

    private void add(Label label, List<List<Position>> rings) throws IOException {
        if (rings.get(0).size() < 4) {
            return;
        }
        for (Polygon piece : Polygons.in(Polygons.of(rings, at -> new Coordinate(at.x(), at.y())))) {
            for (AreaKind kind : label.kinds) {
                MappedAreas.add(store, new MappedArea(kind, label.osmId, label.name, piece));
            }
        }
    }

    private static List<Position> degrees(Coordinate[] ring) {
        return Arrays.stream(ring).map(Mercator::position).toList();
    }
}
