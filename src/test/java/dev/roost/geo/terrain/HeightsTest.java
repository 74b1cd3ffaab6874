package dev.roost.geo.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.roost.formats.terrain.HgtFiles;
import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.testing.SharedData;
import dev.roost.testing.Zips;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class HeightsTest {
    private static final HeightLimits LIMITS = HeightLimits.DEFAULT;

    private static byte[] tile(int side, IntBinaryOperator heightAtRowAndColumn) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
        for (int post = 0; post < side * side; post++) {
            bytes.putShort((short) heightAtRowAndColumn.applyAsInt(post / side, post % side));
        }
        return bytes.array();
    }

    private static FlightPath first(List<Position> path, Terrain terrain, Band band) {
        return new Heights(path, terrain, LIMITS, band).paths().findFirst().orElseThrow();
    }

    /** Walks each leg a metre at a time, knowing nothing of the planner's samples. */
    private static void assertKeepsBands(Terrain terrain, Position centre) {
        Random random = new Random(1);
        LocalProjection local = new LocalProjection(Surface.EARTH, centre);
        for (int sortie = 0; sortie < 9; sortie++) {
            List<Position> corners = new ArrayList<>(Stream.generate(() -> local.toPosition(
                            new Coordinate(random.nextDouble(-2000, 2000), random.nextDouble(-2000, 2000))))
                    .filter(at -> !Double.isNaN(terrain.groundM(at)))
                    .limit(4)
                    .toList());
            corners.add(corners.get(0));
            Band band = LIMITS.band(sortie % 3, 3);
            FlightPath path = first(corners, terrain, band);
            double launchM = terrain.groundM(corners.get(0));
            DoubleStream.Builder aboveGround = DoubleStream.builder();
            for (int i = 1; i < path.points().size(); i++) {
                FlightPath.Point from = path.points().get(i - 1);
                FlightPath.Point to = path.points().get(i);
                for (double share = 0; share <= 1; share += 1 / (to.alongM() - from.alongM())) {
                    aboveGround.add(launchM
                            + from.heightM()
                            + share * (to.heightM() - from.heightM())
                            - terrain.groundM(Surface.EARTH.between(from.at(), to.at(), share)));
                }
            }
            double[] walked = aboveGround.build().toArray();
            var heights = Arrays.stream(walked).filter(Double::isFinite).summaryStatistics();
            assertThat(heights.getMin()).isBetween(band.lowM(), band.highM());
            assertThat(heights.getMax()).isBetween(band.lowM(), band.highM());
            assertThat(path.isTerrainKnown()).isEqualTo(heights.getCount() == walked.length);
            assertThat(path.points().stream()
                            .filter(point -> point.waypoint() >= 0)
                            .map(FlightPath.Point::at))
                    .containsExactlyElementsOf(corners);
        }
    }

    @Test
    void keepsEachBandOverAndorra() throws IOException {
        assertKeepsBands(HgtFiles.open(List.of(SharedData.path("terrain"))), new Position(1.55, 42.53));
    }

    @Test
    void keepsEachBandAcrossTheAntimeridianAt70North(@TempDir Path folder) throws IOException {
        for (TileName name :
                List.of(new TileName(69, 179), new TileName(69, -180), new TileName(70, 179), new TileName(70, -180))) {
            HgtFiles.add(
                    folder,
                    name + ".hgt",
                    tile(1201, (row, column) -> 300 + 20 * Math.abs(column % 20 - 10) + 30 * Math.abs(row % 12 - 6)));
        }
        assertKeepsBands(HgtFiles.open(List.of(folder)), new Position(180, 70));
    }

    @ParameterizedTest
    @ValueSource(ints = {1201, 3601})
    void readsTilesAndNeverTakesUnknownAsZero(int side, @TempDir Path folder) throws IOException {
        byte[] tile = tile(side, (row, column) -> row == side / 2 && column == side / 2 ? -32_768 : row);
        HgtFiles.add(folder, "download.zip", Zips.of(Map.of("tiles/s01w002.hgt", tile)));
        Terrain terrain = HgtFiles.open(List.of(folder));

        assertThat(terrain.groundM(new Position(-1.9, -0.25))).isCloseTo((side - 1) / 4.0, within(1e-6));
        assertThat(terrain.groundM(new Position(-1, -1))).isEqualTo(side - 1);
        assertThat(terrain.groundM(new Position(-1.5001, -0.5001))).isNaN();
        assertThat(terrain.groundM(new Position(5, 5))).isNaN();
        assertThatThrownBy(() -> HgtFiles.add(folder, "N01E001.hgt", new byte[10]))
                .hasMessageContaining("it has 10 bytes");
    }

    @Test
    void staysHighOverAVoidAndSaysSo() {
        Terrain terrain = at -> at.x() > 1.01 && at.x() < 1.02 ? Double.NaN : 2000;
        FlightPath path = first(
                List.of(new Position(1, 0), new Position(1.03, 0), new Position(1, 0)), terrain, LIMITS.band(0, 1));

        assertThat(path.points()).map(FlightPath.Point::heightM).containsExactly(60.0, 60.0, 60.0);
        assertThat(path.unknownM()).isCloseTo(2 * 1113, within(40.0));
        assertThat(path.profile()).anyMatch(point -> point.groundM() == null);
    }

    @Test
    void keepsTheClearanceWhereACliffBreaksTheCeiling() {
        Terrain cliff = at -> at.x() > 1.01 - 1e-9 ? 500 : 0;
        FlightPath path = first(List.of(new Position(1, 0), new Position(1.0301, 0)), cliff, LIMITS.band(0, 1));

        assertThat(path.leastAboveGroundM()).isGreaterThanOrEqualTo(50);
        assertThat(path.breaks(LIMITS)).isTrue();
    }
}
