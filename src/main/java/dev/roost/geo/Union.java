package dev.roost.geo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Joins areas that overlap. JTS would overlay them all, though most zones touch no other. */
final class Union {
    private Union() {}

    static List<Polygon> of(List<Geometry> areas) {
        List<Geometry> filled = areas.stream().filter(area -> !area.isEmpty()).toList();
        STRtree index = new STRtree();
        IntStream.range(0, filled.size())
                .forEach(area -> index.insert(filled.get(area).getEnvelopeInternal(), area));
        BitSet grouped = new BitSet();
        List<List<Geometry>> groups = new ArrayList<>();
        for (int first = 0; first < filled.size(); first = grouped.nextClearBit(first)) {
            List<Geometry> group = new ArrayList<>(List.of(filled.get(first)));
            grouped.set(first);
            for (int member = 0; member < group.size(); member++) {
                index.query(group.get(member).getEnvelopeInternal(), item -> {
                    if (item instanceof Integer other && !grouped.get(other)) {
                        grouped.set(other);
                        group.add(filled.get(other));
                    }
                });
            }
            groups.add(group);
        }
        return groups.parallelStream()
                .map(group -> group.size() == 1 ? group.get(0) : OverlayNGRobust.union(group))
                .flatMap(joined -> IntStream.range(0, joined.getNumGeometries()).mapToObj(joined::getGeometryN))
                .filter(Polygon.class::isInstance)
                .map(Polygon.class::cast)
                .toList();
    }
}
