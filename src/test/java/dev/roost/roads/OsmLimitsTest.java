package dev.roost.roads;

import static dev.roost.fuzz.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.roost.fuzz.Samples;
import dev.roost.model.BadInputException;
import dev.roost.roads.osm.OsmLimits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openstreetmap.osmosis.osmbinary.Fileformat;

class OsmLimitsTest {
    @TempDir
    Path folder;

    @Test
    void xmlIsHeldToTheLimits() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bomb)) {
            out.write(utf8("<osm>" + "<a/>".repeat(100_000)));
        }

        assertRefused(bomb.toByteArray(), OsmLimits.REGION_GROWTH.what());
        assertRefused(utf8("<osm>" + "<a>".repeat(300)), OsmLimits.XML_DEPTH.what());
        assertRefused(utf8("<osm><way id='1'>" + "<nd ref='1'/>".repeat(100_001)), OsmLimits.OSM_CHILDREN.what());
        assertRefused(utf8(Samples.OSM.replace("town", "x".repeat(17 << 20))), "damaged");
    }

    @Test
    void aBlockCannotClaimMoreThanTheFormatAllows() throws IOException {
        Fileformat.Blob huge = Fileformat.Blob.newBuilder()
                .setZlibData(ByteString.copyFromUtf8("x"))
                .setRawSize(Integer.MAX_VALUE)
                .build();

        assertRefused(Samples.pbf(huge), "damaged");
    }

    private void assertRefused(byte[] content, String cause) throws IOException {
        Path file = Files.write(folder.resolve("upload"), content);
        assertThatThrownBy(() -> RoadNetwork.open(file, folder.resolve("cache")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
