package dev.roost.roads.osm;

import static java.nio.file.StandardOpenOption.APPEND;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.roost.model.BadInputException;
import dev.roost.roads.support.Interruption;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Rewrites OSM XML as GraphHopper insists on having it: UTF-8, nothing before the root, nodes before ways, and no
 * negative ids. Overpass and JOSM files break these rules, and JOSM keeps deleted objects, which are left out here.
 */
final class OsmXml {
    private static final long FIRST_UNSAVED_ID = 1L << 48;
    private static final int LARGEST_OBJECT_BYTES = 16 << 20;
    private static final Map<String, List<String>> ATTRIBUTES = Map.of(
            "node", List.of("id", "lat", "lon"),
            "way", List.of("id"),
            "relation", List.of("id"),
            "tag", List.of("k", "v"),
            "nd", List.of("ref"),
            "member", List.of("type", "ref", "role"));

    private OsmXml() {}

    static OsmSource rewrite(InputStream in, Path scratch) throws IOException {
        // The parser holds a whole attribute or comment in memory, however long.
        MeteredInput metered = new MeteredInput(
                in, LARGEST_OBJECT_BYTES, () -> OsmSource.damaged(new IOException("An object without end")));
        XMLStreamReader xml = openRoot(metered);
        String generator = Objects.requireNonNullElse(xml.getAttributeValue(null, "generator"), "");
        Path whole = scratch.resolve("ordered.osm");
        Path wayFile = scratch.resolve("ways");
        Path relationFile = scratch.resolve("relations");
        try (Writer nodes = Files.newBufferedWriter(whole);
                Writer ways = Files.newBufferedWriter(wayFile);
                Writer relations = Files.newBufferedWriter(relationFile)) {
            Map<String, Writer> writers = Map.of("node", nodes, "way", ways, "relation", relations);
            nodes.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\">\n");
            while (nextChild(xml)) {
                Interruption.check();
                metered.countAnew();
                Writer out = writers.get(xml.getLocalName());
                if (out == null || isDeleted(xml)) {
                    skip(xml);
                } else {
                    copy(xml, out);
                }
            }
            relations.write("</osm>\n");
        } catch (XMLStreamException e) {
            Interruption.check();
            throw new BadInputException(
                    "the file is cut short or damaged at line "
                            + xml.getLocation().getLineNumber() + ": download or save it again",
                    e);
        }
        try (OutputStream out = Files.newOutputStream(whole, APPEND)) {
            Files.copy(wayFile, out);
            Files.copy(relationFile, out);
        }
        Files.delete(wayFile);
        Files.delete(relationFile);
        return new OsmSource(whole, generator);
    }

    private static XMLStreamReader openRoot(InputStream in) throws IOException {
        String notOsm = "this is not OpenStreetMap data: use an .osm.pbf, .osm or .osm.gz file";
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            if (skipToMarkup(in)) {
                XMLStreamReader xml = factory.createXMLStreamReader(in);
                if (nextChild(xml) && xml.getLocalName().equals("osm")) {
                    return xml;
                }
            }
        } catch (XMLStreamException e) {
            throw e.getNestedException() instanceof IOException
                    ? OsmSource.damaged(e)
                    : new BadInputException(notOsm, e);
        }
        throw new BadInputException(notOsm);
    }

    /** Passes blank lines, and tells whether a tag or a byte-order mark follows. */
    private static boolean skipToMarkup(InputStream in) throws IOException {
        int first;
        do {
            in.mark(1);
            first = in.read();
        } while (first == ' ' || first == '\t' || first == '\r' || first == '\n');
        in.reset();
        return first == '<' || first == 0xEF || first == 0xFE || first == 0xFF;
    }

    private static boolean isDeleted(XMLStreamReader xml) {
        return "delete".equals(xml.getAttributeValue(null, "action"))
                || "false".equals(xml.getAttributeValue(null, "visible"));
    }

    private static void copy(XMLStreamReader xml, Writer out) throws XMLStreamException, IOException {
        String name = xml.getLocalName();
        writeStart(xml, out, ">");
        for (int children = 1; nextChild(xml); children++) {
            OsmLimits.OSM_CHILDREN.require(children);
            writeStart(xml, out, "/>");
            skip(xml);
        }
        out.write("</" + name + ">\n");
    }

    private static void writeStart(XMLStreamReader xml, Writer out, String end) throws IOException {
        List<String> attributes = ATTRIBUTES.get(xml.getLocalName());
        if (attributes != null) {
            out.write("<" + xml.getLocalName());
            for (String attribute : attributes) {
                out.write(" " + attribute + "=\"" + value(xml, attribute) + "\"");
            }
            out.write(end);
        }
    }

    private static String value(XMLStreamReader xml, String attribute) {
        String text = Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
        try {
            if (attribute.equals("id") || attribute.equals("ref")) {
                long id = Long.parseLong(text.strip());
                return Long.toString(id < 0 ? FIRST_UNSAVED_ID - id : id);
            }
            boolean isDegrees = attribute.equals("lat") || attribute.equals("lon");
            if (!isDegrees || Math.abs(Double.parseDouble(text)) <= (attribute.equals("lat") ? 90 : 180)) {
                return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
            }
        } catch (NumberFormatException e) {
            throw invalid(xml, attribute, text);
        }
        throw invalid(xml, attribute, text);
    }

    private static BadInputException invalid(XMLStreamReader xml, String attribute, String text) {
        return new BadInputException("line " + xml.getLocation().getLineNumber() + ": <" + xml.getLocalName()
                + "> needs a valid " + attribute + ", not \"" + text + "\"");
    }

    /** Moves to the start of the next child, or else to the end of the parent. */
    private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        int event;
        do {
            event = xml.next();
        } while (event != START_ELEMENT && event != END_ELEMENT);
        return event == START_ELEMENT;
    }

    private static void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            depth += nextChild(xml) ? 1 : -1;
            OsmLimits.XML_DEPTH.require(depth);
        }
    }
}
