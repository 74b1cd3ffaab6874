package dev.roost.roads.demo;

import dev.roost.model.Position;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects nodes, ways and multipolygons and writes them as OSM XML. Ways that pass through one spot share its node.
 * Tags are keys and values in turn; they are the generator's own words, none of which needs escaping.
 */
final class OsmData {
    private final Map<Spot, Integer> nodeIds = new LinkedHashMap<>();
    private final Map<Integer, String> nodeTags = new LinkedHashMap<>();
    private final StringBuilder ways = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private int lastWay;
    private int lastRelation;

    int nodeId(Spot spot) {
        return nodeIds.computeIfAbsent(spot, unused -> nodeIds.size() + 1);
    }

    void node(Spot spot, String... tags) {
        nodeTags.put(nodeId(spot), xml(tags));
    }

    int way(List<Spot> spots, String... tags) {
        ways.append("<way id=\"").append(++lastWay).append("\" version=\"1\">");
        spots.forEach(spot -> ways.append("<nd ref=\"").append(nodeId(spot)).append("\"/>"));
        ways.append(xml(tags)).append("</way>\n");
        return lastWay;
    }

    void area(List<Spot> outer, List<List<Spot>> holes, String... tags) {
        if (holes.isEmpty()) {
            way(outer, tags);
            return;
        }
        relations.append("<relation id=\"").append(++lastRelation).append("\" version=\"1\">");
        member(outer, "outer");
        holes.forEach(hole -> member(hole, "inner"));
        relations.append(xml("type", "multipolygon")).append(xml(tags)).append("</relation>\n");
    }

    void write(Writer out, String generator) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.write("<osm version=\"0.6\" upload=\"never\" generator=\"" + generator + "\">\n");
        for (Map.Entry<Spot, Integer> node : nodeIds.entrySet()) {
            Position at = node.getKey().position();
            String tags = nodeTags.get(node.getValue());
            out.write("<node id=\"" + node.getValue() + "\" version=\"1\" lat=\"" + degrees(at.y()) + "\" lon=\""
                    + degrees(at.x()) + (tags == null ? "\"/>\n" : "\">" + tags + "</node>\n"));
        }
        out.append(ways).append(relations).write("</osm>\n");
    }

    private void member(List<Spot> ring, String role) {
        relations.append("<member type=\"way\" ref=\"" + way(ring) + "\" role=\"" + role + "\"/>");
    }

    private static String degrees(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e7), 7).toPlainString();
    }

    /** A tag with an empty value is left out. */
    private static String xml(String... tags) {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < tags.length; i += 2) {
            if (!tags[i + 1].isEmpty()) {
                xml.append("<tag k=\"" + tags[i] + "\" v=\"" + tags[i + 1] + "\"/>");
            }
        }
        return xml.toString();
    }
}
