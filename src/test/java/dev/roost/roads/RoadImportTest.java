package dev.roost.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.model.BadInputException;
import dev.roost.testing.SharedData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class RoadImportTest {
    private final TestMap map = new TestMap().way("highway=unclassified name=Côte", 0, 0, 1000, 0, 1000, 500);

    @TempDir
    Path folder;

    private RoadNetwork open(byte[] content) throws IOException {
        return RoadNetwork.open(Files.write(folder.resolve("upload.tmp"), content), folder.resolve("cache"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private List<Path> cached() throws IOException {
        return Folders.children(folder.resolve("cache")).stream()
                .filter(Files::isDirectory)
                .toList();
    }

    private void assertRefused(byte[] content, String cause) throws IOException {
        assertThatThrownBy(() -> open(content))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("upload.tmp", cause);
        assertThat(cached()).isEmpty();
    }

    @Test
    void xmlReadsTheSameHoweverItWasSaved() throws IOException {
        String xml = map.xml();
        String shortCut = "<way id='9' action='delete'><nd ref='1'/><nd ref='3'/><tag k='highway' v='primary'/></way>";
        List<byte[]> forms = List.of(
                utf8(xml),
                gzip(utf8(xml)),
                utf8("\uFEFF" + xml),
                xml.getBytes(StandardCharsets.UTF_16),
                ("<?xml version='1.0' encoding='ISO-8859-1'?>" + xml).getBytes(StandardCharsets.ISO_8859_1),
                utf8("\r\n<?xml version='1.0'?><!-- saved by hand -->" + xml),
                utf8("<osm><note>Ways first</note>" + map.waysXml() + map.nodesXml() + "</osm>"),
                utf8(xml.replaceAll("(id|ref)=\"", "$1=\"-")),
                utf8(xml.replace("</osm>", shortCut + "</osm>")));

        for (byte[] form : forms) {
            Route route = open(form).roadsFor(TestMap.FLEET).route(map.at(0, 0), map.at(1000, 500));
            assertThat(route.distanceM()).isCloseTo(1500, within(0.1));
        }
    }

    @Test
    void filesThatAreNotRoadDataAreRefusedWithTheCause() throws IOException {
        byte[] packed = gzip(utf8(map.xml()));

        assertRefused(new byte[0], "empty");
        assertRefused(utf8("id,lon,lat\n1,5,50\n"), "not OpenStreetMap data");
        assertRefused(utf8("<!DOCTYPE html><html><body>Not found</body></html>"), "not OpenStreetMap data");
        assertRefused(utf8("BZh91AY&SY"), "bzip2");
        assertRefused(utf8(map.xml().replace("</osm>", "")), "cut short");
        assertRefused(Arrays.copyOf(packed, packed.length / 2), "cut short");
        assertRefused(utf8("\0\0\0\r\n\tOSMHeader\030\177 and no more"), "cut short");
        assertRefused(utf8(map.xml().replace("lat=\"50.0000000", "lat=\"500")), "line 2: <node> needs a valid lat");
        assertRefused(utf8(map.xml().replace("unclassified", "footway")), "no roads");
        assertRefused(utf8("<osm>" + map.waysXml() + "</osm>"), "no roads");
        assertThatThrownBy(() -> RoadNetwork.open(folder.resolve("absent.osm"), folder))
                .hasMessageContaining("no such file");
    }

    @Test
    void aRealPbfIsKnownByItsContentAndRefusedWhenBroken() throws IOException {
        byte[] pbf = SharedData.bytes("osm/rutland.osm.pbf");
        byte[] scrambled = pbf.clone();
        Arrays.fill(scrambled, pbf.length / 2, pbf.length / 2 + 100, (byte) 7);

        assertRefused(Arrays.copyOf(pbf, pbf.length - 1), "cut short");
        assertRefused(scrambled, "damaged");
        assertThat(open(gzip(pbf)).bounds().contains(-0.7297, 52.6706)).isTrue();
    }

    @Test
    void theSameContentIsImportedOnceAndLeftoversGo() throws IOException {
        Files.createDirectories(folder.resolve("cache/crashed.part/scratch"));
        Path file = map.write(folder);
        Stream.generate(() -> CompletableFuture.runAsync(
                        () -> RoadNetwork.open(file, folder.resolve("cache")), job -> new Thread(job).start()))
                .limit(3)
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(cached()).hasSize(1);
        Path witness = Files.createFile(cached().get(0).resolve("witness"));

        open(utf8(map.xml()));

        assertThat(witness).exists();
    }

    @Test
    void aDamagedCacheIsMadeAgain() throws IOException {
        Envelope bounds = map.open(folder).bounds();
        Files.delete(cached().get(0).resolve("edges"));

        assertThat(map.open(folder).bounds()).isEqualTo(bounds);
    }

    @Test
    void aBendOutsideTheJunctionsIsStillFound() {
        TestMap bend = new TestMap().way("highway=unclassified", 0, 0, 500, 5000, 1000, 0);

        assertThat(bend.open(folder).metresToRoad(bend.at(500, 5010))).isCloseTo(10, within(0.1));
    }
}
