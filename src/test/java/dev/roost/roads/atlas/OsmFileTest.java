package dev.roost.roads.atlas;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

class OsmFileTest {
    private static final String XML =
            "<osm><node id='7' lon='1.5' lat='42.5'><tag k='power' v='pole'/><tag k='name' v='Lòria'/></node></osm>";

    @TempDir
    Path folder;

    @Test
    void everyFormReadsAlikeWhateverTheFileIsCalled() throws IOException {
        TaskDraft pole =
                new TaskDraft("n7", new Position(1.5, 42.5), null, false, Map.of("kind", "pole", "name", "Lòria"));
        String deleted = "<node id='8' action='delete' lon='1' lat='42'><tag k='power' v='pole'/></node></osm>";

        for (byte[] content : List.of(
                XML.getBytes(UTF_8),
                ("\uFEFF<!-- saved -->\r\n" + XML).getBytes(UTF_8),
                XML.getBytes(UTF_16),
                ("<?xml version='1.0' encoding='ISO-8859-1'?>" + XML).getBytes(ISO_8859_1),
                XML.replace("</osm>", deleted).getBytes(UTF_8),
                gzip(XML.getBytes(UTF_8)),
                pbf(),
                gzip(pbf()))) {
            assertThat(read(content)).containsExactly(pole);
        }
    }

    @Test
    void nodesMayFollowTheirWaysInAnyOrder() throws IOException {
        Atlas atlas = new Sketch()
                .way(1, List.of(5, 3), "railway=rail")
                .node(5, 10, 20)
                .node(3, 910, 20)
                .build(folder);

        assertThat(atlas.tile(14, Sketch.X, Sketch.Y).features().get(Caption.of(FeatureKind.RAILWAY)))
                .containsExactly(new int[] {10, 20, 900, 0});
    }

    @Test
    void damagedFilesAreRefusedByName() throws IOException {
        for (byte[] content : List.of(
                new byte[0],
                "<html></html>".getBytes(UTF_8),
                Arrays.copyOf(XML.getBytes(UTF_8), 60),
                Arrays.copyOf(gzip(XML.getBytes(UTF_8)), 40),
                Arrays.copyOf(pbf(), pbf().length - 5))) {
            assertThatThrownBy(() -> read(content))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("upload.tmp: this is not a whole");
        }
        assertThatThrownBy(() -> read(XML.replace("42.5", "142.5").getBytes(UTF_8)))
                .hasMessageContaining("node 7 has longitude 1.5 and latitude 142.5");
    }

    @Test
    void anInterruptedBuildIsCancelled() throws IOException {
        Path file = Files.writeString(folder.resolve("map.osm"), XML);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Atlas.build(file, folder)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private List<TaskDraft> read(byte[] content) throws IOException {
        Path store = Files.createTempDirectory(folder, "atlas");
        Atlas.build(Files.write(folder.resolve("upload.tmp"), content), store);
        return Atlas.open(store).assetsIn(Sketch.WORLD, Sketch.ALL);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] pbf() throws IOException {
        List<ByteString> words = Stream.of("", "power", "pole", "name", "Lòria")
                .map(ByteString::copyFromUtf8)
                .toList();
        Osmformat.DenseNodes.Builder pole = Osmformat.DenseNodes.newBuilder()
                .addId(7)
                .addLon(15_000_000)
                .addLat(425_000_000)
                .addAllKeysVals(List.of(1, 2, 3, 4, 0));
        ByteString block = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(Osmformat.StringTable.newBuilder().addAllS(words))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(pole))
                .build()
                .toByteString();
        byte[] blob = Fileformat.Blob.newBuilder().setRaw(block).build().toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType("OSMData")
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(header.length);
        out.write(header);
        out.write(blob);
        return bytes.toByteArray();
    }
}
