package dev.roost.roads.atlas;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.LineLimiter;
import org.locationtech.jts.operation.overlayng.RingClipper;

/** Cuts one tile out of the store. */
final class TileCutter {
    /** Wide enough that a road or symbol just outside still paints its edge on this tile. */
    private static final int MARGIN_PIXELS = 8;

    private final int zoom;
    private final Envelope square;
    private final Envelope padded;
    private final Map<Caption, List<Coordinate[]>> gathered = new LinkedHashMap<>();

    TileCutter(int zoom, int x, int y) {
        this.zoom = zoom;
        double side = Mercator.WORLD >> zoom;
        square = new Envelope(x * side, (x + 1) * side, y * side, (y + 1) * side);
        padded = square.copy();
        padded.expandBy(MARGIN_PIXELS * Mercator.pixel(zoom));
    }

    Tile cut(BoxStore store) {
        store.search(Layers.forZoom(zoom), padded, bytes -> gather(Feature.decode(bytes)));
        Map<Caption, List<int[]>> features = new LinkedHashMap<>();
        gathered.forEach((caption, parts) -> {
            // OSM splits a road wherever a tag changes; whole, it simplifies better and has room for its name.
            List<Coordinate[]> whole = caption.kind().shape == FeatureKind.Shape.LINE
                    ? new Feature(caption, merge(parts))
                            .generalised(Layers.pixel(zoom))
                            .parts()
                    : parts;
            if (!whole.isEmpty()) {
                features.put(caption, whole.stream().map(this::steps).toList());
            }
        });
        return new Tile(features);
    }

    private void gather(Feature feature) {
        if (feature.caption().kind().firstZoom > zoom) {
            return;
        }
        List<Coordinate[]> parts =
                gathered.computeIfAbsent(feature.caption().atZoom(zoom), unused -> new ArrayList<>());
        switch (feature.shape()) {
            case POINT -> parts.addAll(feature.parts());
            case LINE -> feature.parts().forEach(line -> parts.addAll(new LineLimiter(padded).limit(line)));
            case AREA ->
                feature.generalised(Layers.pixel(zoom)).parts().stream()
                        .map(new RingClipper(padded)::clip)
                        .filter(ring -> ring.length > 3)
                        .forEach(parts::add);
        }
    }

    private static List<Coordinate[]> merge(List<Coordinate[]> lines) {
        LineMerger merger = new LineMerger();
        lines.stream()
                .filter(line -> line.length > 1)
                .map(Feature.GEOMETRY::createLineString)
                .forEach(merger::add);
        Collection<?> merged = merger.getMergedLineStrings();
        return merged.stream().map(line -> ((LineString) line).getCoordinates()).toList();
    }

    private int[] steps(Coordinate[] points) {
        IntArrayList steps = new IntArrayList(2 * points.length);
        double scale = Tile.UNITS / square.getWidth();
        int lastX = 0;
        int lastY = 0;
        for (Coordinate point : points) {
            int x = (int) Math.round((point.x - square.getMinX()) * scale);
            int y = (int) Math.round((point.y - square.getMinY()) * scale);
            steps.add(x - lastX, y - lastY);
            lastX = x;
            lastY = y;
        }
        return steps.toArray();
    }
}
