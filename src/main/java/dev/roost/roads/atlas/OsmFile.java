package dev.roost.roads.atlas;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.osm.OSMXMLHelper;
import com.graphhopper.reader.osm.SkipOptions;
import com.graphhopper.reader.osm.pbf.PbfBlobDecoder;
import com.graphhopper.reader.osm.pbf.PbfBlobDecoderListener;
import com.graphhopper.reader.osm.pbf.PbfRawBlob;
import com.graphhopper.reader.osm.pbf.PbfStreamSplitter;
import dev.roost.model.BadInputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads PBF, XML or either gzipped, told apart by content, on the calling thread. GraphHopper's own
 * {@code OSMInputFile} goes by the file's name for XML, and takes an interruption for the end of the file.
 */
final class OsmFile {
    interface Visitor {
        void visit(ReaderElement element) throws IOException;
    }

    private interface Batches {
        /** Null at the end. */
        @Nullable
        List<ReaderElement> next() throws XMLStreamException;
    }

    private OsmFile() {}

    /** Skipping only saves time: elements of a skipped type may still be passed on. */
    static void read(Path file, SkipOptions skip, Visitor visitor) throws IOException {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
            Batches batches = open(raw, skip);
            for (var batch = next(batches); batch != null; batch = next(batches)) {
                for (ReaderElement element : batch) {
                    visitor.visit(element);
                }
            }
        }
    }

    private static @Nullable List<ReaderElement> next(Batches batches) {
        requireNotInterrupted();
        try {
            return batches.next();
        } catch (XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static Batches open(InputStream raw, SkipOptions skip) {
        try {
            InputStream in = startsWith(raw, 0x1f, 0x8b) ? new BufferedInputStream(new GZIPInputStream(raw)) : raw;
            // A PBF opens with a small length in four bytes, big end first.
            return startsWith(in, 0, 0) ? pbf(in, skip) : xml(in);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static Batches pbf(InputStream in, SkipOptions skip) {
        PbfStreamSplitter blobs = new PbfStreamSplitter(new DataInputStream(in));
        return () -> blobs.hasNext() ? decode(blobs.next(), skip) : null;
    }

    private static List<ReaderElement> decode(PbfRawBlob blob, SkipOptions skip) {
        List<ReaderElement> elements = new ArrayList<>();
        PbfBlobDecoderListener listener = new PbfBlobDecoderListener() {
            @Override
            public void complete(List<ReaderElement> decoded) {
                elements.addAll(decoded);
            }

            @Override
            public void error(Exception cause) {
                throw new IllegalArgumentException(cause.getMessage(), cause);
            }
        };
        new PbfBlobDecoder(blob.getType(), blob.getData(), listener, skip).run();
        return elements;
    }

    private static Batches xml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        if (!toNextElement(xml) || !xml.getLocalName().equals("osm")) {
            throw new XMLStreamException("it does not start with <osm>");
        }
        return () -> toNextElement(xml) ? element(xml) : null;
    }

    private static boolean toNextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private static List<ReaderElement> element(XMLStreamReader xml) throws XMLStreamException {
        String id = xml.getAttributeValue(null, "id");
        // An editor's saved file keeps what was deleted in it.
        if ("delete".equals(xml.getAttributeValue(null, "action"))
                || "false".equals(xml.getAttributeValue(null, "visible"))) {
            return List.of();
        }
        return switch (xml.getLocalName()) {
            case "node" -> List.of(OSMXMLHelper.createNode(Long.parseLong(id), xml));
            case "way" -> List.of(OSMXMLHelper.createWay(Long.parseLong(id), xml));
            case "relation" -> List.of(OSMXMLHelper.createRelation(Long.parseLong(id), xml));
            default -> List.of();
        };
    }

    private static boolean startsWith(InputStream in, int first, int second) throws IOException {
        in.mark(2);
        boolean matches = in.read() == first && in.read() == second;
        in.reset();
        return matches;
    }

    private static BadInputException damaged(Exception cause) {
        requireNotInterrupted();
        return new BadInputException(
                "this is not a whole .osm.pbf, .osm or .osm.gz file ("
                        + String.valueOf(cause.getMessage()).replaceAll("\\s+", " ") + "); download or export it again",
                cause);
    }

    static void requireNotInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("reading the map was interrupted");
        }
    }
}
