package dev.roost.formats.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.roost.model.TaskDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small made-up files in the forms that real asset lists have, each with its right positions. */
class TaskCasesTest {
    private static TaskFile read(String name, String crs) throws IOException {
        return TaskFiles.read(name, Files.readAllBytes(Path.of("src/test/resources/task-cases", name)), crs);
    }

    static void assertAt(TaskFile file, String positions) {
        assertThat(file.tasks().stream()
                        .flatMapToDouble(
                                task -> DoubleStream.of(task.at().x(), task.at().y()))
                        .toArray())
                .containsExactly(
                        Arrays.stream(positions.split(" +"))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            dms-french-columns.csv, ,           0, -4.48611 48.38750  -4.53194 48.41111
            dms-lat-min-sec.csv,    ,           0, 1.576 42.531  1.5815 42.5335
            dms-two-row-header.csv, ,           0, 1.576 42.531  1.5815 42.5335  1.587 42.536
            hemis-after.csv,        ,           0, -70.66 -33.45  -70.67 -33.46
            hemis-before.csv,       ,           0, -70.66 -33.45  -70.67 -33.46
            bng-thousands.csv,      EPSG:27700, 0, -0.72783 52.67143  -0.70967 52.67541  -0.68636 52.68106
            ddmmss.csv,             ,           0, 1.57611 42.53111  1.58139 42.53361
            wkt.csv,                ,           1, 1.587 42.536
            towers.gpkg,            ,           0, 1.576 42.531  1.5815 42.5335  1.587 42.536
            towers-esri.json,       ,           0, 1.576 42.531  1.5815 42.5335  1.587 42.536
            towers.geojsonl,        ,           0, 1.576 42.531  1.5815 42.5335  1.587 42.536
            towers.ods,             ,           0, 1.576 42.531  1.5815 42.5335  1.587 42.536
            mgrs.csv,               ,           0, 1.57581 42.53143  1.58130 42.53393
            utm-one.csv,            ,           0, 1.57581 42.53143  1.58130 42.53393
            osgb-gridref.csv,       ,           0, -0.72783 52.67143  -0.70967 52.67541
            mission.waypoints,      ,           3, 1.576 42.531  1.5815 42.5335
            mission.plan,           ,           0, 1.576 42.531  1.5815 42.5335
            """)
    void givesTheRightPositionsWithoutDoubt(String name, String crs, int skipped, String positions) throws IOException {
        TaskFile file = read(name, crs);

        assertAt(file, positions);
        assertThat(file.skipped()).hasSize(skipped);
        assertThat(file.doubts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            value = {"EPSG:25830", "none"},
            nullValues = "none")
    void eachRowHasItsOwnZone(String crs) throws IOException {
        TaskFile file = read("utm-zone-per-row.csv", crs);

        assertThat(file.tasks().get(0).at().x()).isBetween(-0.1, 0.0);
        assertThat(file.tasks().get(2).at().x()).isCloseTo(0.01063, within(1e-5));
        assertThat(file.tasks().get(3).at().x()).isCloseTo(0.04541, within(1e-5));
        assertThat(file.tasks().get(3).at().y()).isCloseTo(41.97479, within(1e-5));
        assertThat(file.notes()).singleElement().asString().contains("\"UTM zone\"");
    }

    @Test
    void ofTwoPairsTheOneThatVariesIsReadAndTheOtherIsNamed() throws IOException {
        TaskFile file = read("two-pairs.csv", null);

        assertAt(file, "1.576 42.531  1.5815 42.5335  1.587 42.536");
        assertThat(file.doubts()).singleElement().asString().contains("two pairs", "Substation Lat");
    }

    @Test
    void dwellsComeInTheirOwnUnit() throws IOException {
        assertThat(read("dwell-h.csv", null).tasks()).map(TaskDraft::dwellS).containsExactly(900.0);
        assertThat(read("mission.plan", null).tasks()).map(TaskDraft::dwellS).containsExactly(30.0, 30.0);
        assertThat(read("mission.waypoints", null).tasks())
                .map(TaskDraft::dwellS)
                .containsExactly(30.0, 30.0);
    }

    @Test
    void aZipGivesItsGeoPackageTooAndALineIsCalledOne() throws IOException {
        assertThat(read("tasks-mixed.zip", null).tasks()).hasSize(4);
        assertThat(read("wkt.csv", null).skipped().get(0).reason()).startsWith("a line");
    }
}
