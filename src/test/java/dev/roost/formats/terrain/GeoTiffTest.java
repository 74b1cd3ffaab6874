package dev.roost.formats.terrain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.formats.gis.SourceCrs;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TileName;
import dev.roost.model.Position;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files were written by GDAL, from the heights that the tests state. */
class GeoTiffTest {
    private static final Path FILES = Path.of("src/test/resources/terrain");
    private static final SourceCrs BRITISH = SourceCrs.named("EPSG:27700");

    @TempDir
    Path folder;

    /** 40 pixels square, in the south-east corner of N42E001, without the degree's last row and column. */
    @ParameterizedTest
    @ValueSource(strings = {"copernicus.tif", "degrees-lzw.tif", "degrees-scaled.tif"})
    void keepsEveryHeightOfARasterOnWholeArcSeconds(String name) throws IOException {
        Terrain terrain = HgtFiles.open(List.of(FILES.resolve(name)));

        for (int column = 0; column < 40; column++) {
            for (int row = 0; row < 40; row++) {
                assertThat(terrain.groundM(post(column, row)))
                        .isCloseTo(1000 + 7 * column + 3 * row + column * row * 37 % 5, within(1e-3));
            }
        }
        assertThat(terrain.groundM(post(39.9, 0))).isCloseTo(1000 + 7 * 39.9, within(1e-3));
        assertThat(terrain.groundM(post(-3, 0))).isNaN();
    }

    /** Pixels of 2 m on a slope of one in two, with a mast of 400 m and a void in the south-east. */
    @ParameterizedTest
    @ValueSource(strings = {"grid-lzw-tiles.tif", "grid-int-strips.tif", "grid-own-system.tif"})
    void aFineProjectedRasterKeepsItsSlopeAndItsSummit(String name) throws IOException {
        Terrain terrain = HgtFiles.open(List.of(FILES.resolve(name)));

        assertThat(terrain.groundM(pixel(90, 50))).isCloseTo(190, within(1.0));
        assertThat(terrain.groundM(pixel(40, 100))).isBetween(399.3, 402.0);
        assertThat(terrain.groundM(pixel(140, 140))).isNaN();
        assertThat(terrain.groundM(pixel(200, 50))).isNaN();
    }

    @Test
    void anUploadIsMergedIntoTheSquaresTile() throws IOException {
        ByteBuffer level = ByteBuffer.allocate(2 * 1201 * 1201);
        while (level.hasRemaining()) {
            level.putShort((short) 77);
        }
        HgtFiles.add(folder, "N52W001.hgt", level.array());

        assertThat(HgtFiles.add(folder, "any name", bytes("grid-int-strips.tif")))
                .containsExactly(new TileName(52, -1));
        Terrain terrain = HgtFiles.open(List.of(folder));
        assertThat(terrain.groundM(pixel(90, 50))).isCloseTo(190, within(1.0));
        assertThat(terrain.groundM(pixel(300, 50))).isCloseTo(77, within(1e-6));
    }

    @Test
    void aFolderOfRastersIsReadAsFarAsTheirEdges() throws IOException {
        Files.copy(FILES.resolve("terrain.tif"), folder.resolve("terrain.tif"));
        Files.copy(FILES.resolve("picture.tif"), folder.resolve("terrain_WBM.tif"));
        Terrain terrain = HgtFiles.open(List.of(folder));

        assertThat(terrain.groundM(new Position(1.57 + 1.5 / 3600, 42.53 + 1.5 / 3600)))
                .isCloseTo(1250, within(1.0));
        assertThat(terrain.groundM(new Position(1.57001, 42.53001))).isNotNaN();
        assertThat(terrain.groundM(new Position(1.5699, 42.53001))).isNaN();
    }

    @Test
    void whatIsNotReadIsNamedAndNothingIsSaved() throws IOException {
        assertRefused(bytes("zstd.tif"), "ZSTD", "gdal_translate -co COMPRESS=DEFLATE");
        assertRefused(bytes("picture.tif"), "not a grid of heights");
        assertRefused(Arrays.copyOf(bytes("degrees-lzw.tif"), 1500), "damaged or cut short");
        assertRefused("ncols 3\nnrows 3\n".getBytes(UTF_8), "a grid of heights as text", "gdal_translate");
        assertThat(folder).isEmptyDirectory();
    }

    private void assertRefused(byte[] content, String... words) {
        assertThatThrownBy(() -> HgtFiles.add(folder, "f", content))
                .hasMessageStartingWith("f: ")
                .hasMessageContainingAll(words);
    }

    private static Position post(double column, double row) {
        return new Position(1 + (3560 + column) / 3600, 42 + (40 - row) / 3600);
    }

    private static Position pixel(int column, int row) {
        return BRITISH.toWgs84(new Position(486_001 + 2 * column, 308_999 - 2 * row));
    }

    private static byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(FILES.resolve(name));
    }
}
