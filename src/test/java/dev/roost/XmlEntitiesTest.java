package dev.roost;

import static dev.roost.fuzz.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.roost.formats.tasks.TaskFiles;
import dev.roost.formats.zones.ZoneFiles;
import dev.roost.fuzz.Samples;
import dev.roost.model.BadInputException;
import dev.roost.roads.RoadNetwork;
import dev.roost.roads.atlas.AssetKind;
import dev.roost.roads.atlas.Atlas;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.xml.sax.InputSource;

/** No XML reader expands an entity, or opens the file or the address that one names. Both are this test's own. */
class XmlEntitiesTest {
    private static final String SECRET = "expanded";
    private static final String DEFINITION = "<!ENTITY e \"" + SECRET + "\">";

    private final AtomicInteger calls = new AtomicInteger();
    private final List<String> doctypes = new ArrayList<>();
    private HttpServer mock;

    @TempDir
    Path folder;

    @BeforeEach
    void offerEntities() throws IOException {
        mock = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        mock.createContext("/", call -> {
            try (call) {
                calls.incrementAndGet();
                call.sendResponseHeaders(200, 0);
                call.getResponseBody()
                        .write(utf8(call.getRequestURI().getPath().endsWith("dtd") ? DEFINITION : SECRET));
            }
        });
        mock.start();
        Files.writeString(folder.resolve("text"), SECRET);
        Files.writeString(folder.resolve("dtd"), DEFINITION);
        doctypes.add("<!DOCTYPE a [" + DEFINITION + "]>");
        for (String place : List.of(
                folder.toUri() + "", "http://127.0.0.1:" + mock.getAddress().getPort() + "/")) {
            doctypes.add("<!DOCTYPE a [<!ENTITY e SYSTEM \"" + place + "text\">]>");
            doctypes.add("<!DOCTYPE a SYSTEM \"" + place + "dtd\">");
            doctypes.add("<!DOCTYPE a [<!ENTITY % p SYSTEM \"" + place + "dtd\"> %p;]>");
        }
    }

    @AfterEach
    void stop() {
        mock.stop(0);
    }

    @Test
    void aTrustingParserWouldExpandEveryOne() throws Exception {
        for (String doctype : doctypes) {
            assertThat(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(new InputSource(new StringReader(doctype + "<a>&e;</a>")))
                            .getDocumentElement()
                            .getTextContent())
                    .isEqualTo(SECRET);
        }
        assertThat(calls).hasValue(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kml", "zones", "gpx", "sheet", "texts", "styles", "roads", "atlas"})
    void noReaderDoes(String reader) throws Exception {
        assertThat(outcome(() -> read(reader, "", "plain"))).contains(reader.equals("roads") ? "Env[" : "plain");

        for (String doctype : doctypes) {
            assertThat(outcome(() -> read(reader, doctype, "&e;"))).as(doctype).doesNotContain(SECRET);
            // A parser may fetch a DTD although nothing uses it.
            outcome(() -> read(reader, doctype, "plain"));
        }
        assertThat(calls).hasValue(0);
    }

    private static String outcome(Callable<Object> reading) throws Exception {
        try {
            return reading.call().toString();
        } catch (BadInputException refusal) {
            return refusal.getMessage();
        }
    }

    private Object read(String reader, String doctype, String name) throws IOException {
        String kml = doctype + """
                <kml><Placemark><name>%s</name><Data name="radius"><value>9</value></Data>
                <Point><coordinates>1,2</coordinates></Point></Placemark></kml>""".formatted(name);
        String osm =
                doctype + Samples.OSM.replace("v=\"tower\"/>", "v=\"tower\"/><tag k=\"name\" v=\"" + name + "\"/>");
        return switch (reader) {
            case "kml" -> TaskFiles.read("f", utf8(kml), null);
            case "zones" -> ZoneFiles.read("f", utf8(kml), null, Set.of());
            case "gpx" ->
                TaskFiles.read(
                        "f", utf8(doctype + "<gpx><wpt lat='1' lon='2'><name>" + name + "</name></wpt></gpx>"), null);
            case "sheet" -> workbook("<worksheet>", doctype, "built", name);
            case "texts" -> workbook("<sst>", doctype, ">lat<", ">lat " + name + "<");
            case "styles" -> workbook("<styleSheet>", doctype, "built", "plain");
            // An expanded name would be refused in other words: as a latitude that is no number.
            case "roads" -> roads(name.equals("plain") ? osm : osm.replace("lat=\"10.01\"", "lat=\"" + name + "\""));
            default -> assets(osm);
        };
    }

    private static Object workbook(String root, String doctype, String old, String text) throws IOException {
        String parts = Samples.WORKBOOK.replace(root, doctype + root).replace(old, text);
        return TaskFiles.read("f", Samples.zip(Samples.WORKBOOK_PARTS, utf8(parts)), null);
    }

    /** Through GraphHopper, whose own parser would read a DTD. */
    private Envelope roads(String osm) throws IOException {
        try (RoadNetwork roads =
                RoadNetwork.open(Files.writeString(folder.resolve("a.osm"), osm), folder.resolve("cache"))) {
            return roads.bounds();
        }
    }

    private Object assets(String osm) throws IOException {
        Path atlas = Files.createTempDirectory(folder, "atlas");
        Atlas.build(Files.writeString(folder.resolve("a.osm"), osm.replace("\"-3", "\"3")), atlas);
        Polygon around = (Polygon) new GeometryFactory().toGeometry(new Envelope(19, 21, 9, 11));
        return Atlas.open(atlas).assetsIn(around, Set.of(AssetKind.values()));
    }
}
