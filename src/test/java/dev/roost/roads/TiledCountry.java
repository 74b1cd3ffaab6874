package dev.roost.roads;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.locationtech.jts.geom.Envelope;

/** A country-sized map: copies of a county's roads laid side by side, each joined to its neighbours by main roads. */
final class TiledCountry {
    private static final long IDS_IN_COPY = 100_000_000_000L;
    private static final List<String> TAGS = List.of("highway", "oneway", "junction", "maxspeed", "access", "bridge");

    private final Map<Long, ReaderNode> nodes = new HashMap<>();
    private final List<ReaderWay> roads = new ArrayList<>();
    private final Envelope county;

    TiledCountry(Path file, Envelope county) throws IOException, XMLStreamException {
        this.county = county;
        try (OSMInputFile in = new OSMInputFile(file.toFile()).open()) {
            for (ReaderElement element = in.getNext(); element != null; element = in.getNext()) {
                if (element instanceof ReaderNode node) {
                    nodes.put(node.getId(), node);
                } else if (element instanceof ReaderWay way && way.hasTag("highway")) {
                    roads.add(way);
                }
            }
        }
    }

    Path write(Path file, int across) throws IOException {
        List<ReaderNode> used = nodesOf(roads.stream()).distinct().toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("<osm>");
            for (int copy = 0; copy < across * across; copy++) {
                long shift = copy * IDS_IN_COPY;
                int row = copy / across;
                for (ReaderNode node : used) {
                    double lon = node.getLon() + copy % across * county.getWidth();
                    double lat = node.getLat() + row * county.getHeight();
                    out.write("<node id='" + (shift + node.getId()) + "' lon='" + (float) lon + "' lat='" + (float) lat
                            + "'/>\n");
                }
                for (ReaderWay road : roads) {
                    writeWay(
                            out,
                            shift + road.getId(),
                            Arrays.stream(road.getNodes().toArray())
                                    .map(id -> shift + id)
                                    .toArray(),
                            road);
                }
                if (copy % across > 0) {
                    link(out, shift + 1, shift - IDS_IN_COPY, shift, ReaderNode::getLon);
                }
                if (row > 0) {
                    link(out, shift + 10, shift - across * IDS_IN_COPY, shift, ReaderNode::getLat);
                }
            }
            out.write("</osm>");
        }
        return file;
    }

    private Stream<ReaderNode> nodesOf(Stream<ReaderWay> ways) {
        return ways.flatMap(way -> Arrays.stream(way.getNodes().toArray()).boxed())
                .filter(nodes::containsKey)
                .map(nodes::get);
    }

    /** For each class of main road, joins its far end in one copy to its near end in the next. */
    private void link(Writer out, long firstId, long from, long to, ToDoubleFunction<ReaderNode> axis)
            throws IOException {
        long id = firstId;
        for (String highway : List.of("trunk", "primary", "secondary", "tertiary")) {
            List<ReaderNode> along = nodesOf(roads.stream().filter(way -> way.hasTag("highway", highway)))
                    .sorted(Comparator.comparingDouble(axis))
                    .toList();
            ReaderWay link = new ReaderWay(id);
            link.setTag("highway", highway);
            writeWay(
                    out,
                    id++,
                    new long[] {
                        from + along.get(along.size() - 1).getId(),
                        to + along.get(0).getId()
                    },
                    link);
        }
    }

    private static void writeWay(Writer out, long id, long[] nodeIds, ReaderWay tags) throws IOException {
        out.write("<way id='" + id + "'>");
        for (long node : nodeIds) {
            out.write("<nd ref='" + node + "'/>");
        }
        for (String key : TAGS) {
            out.write(tags.hasTag(key) ? "<tag k='" + key + "' v='" + tags.getTag(key) + "'/>" : "");
        }
        out.write("</way>\n");
    }
}
