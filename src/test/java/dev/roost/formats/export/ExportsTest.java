package dev.roost.formats.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.formats.Text;
import dev.roost.geo.Surface;
import dev.roost.geo.shapes.Polygons;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Position;
import dev.roost.model.Task;
import dev.roost.testing.Gdal;
import dev.roost.testing.SharedData;
import dev.roost.testing.Zips;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class ExportsTest {
    @Test
    void qgcHoldsAtTasksAndFencesZonesButNotTheirHoles() {
        JsonNode plan = Json.parse(Missions.usual().firstFile(ExportFormat.QGC)).node();
        JsonNode items = plan.at("/mission/items");
        List<Geometry> fences = plan.at("/geoFence/polygons")
                .valueStream()
                .map(fence -> fence.path("polygon")
                        .valueStream()
                        .map(pair ->
                                new Position(pair.get(1).asDouble(), pair.get(0).asDouble()))
                        .toList())
                .map(ring -> Polygons.of(List.of(ring), at -> new Coordinate(at.x(), at.y())))
                .toList();
        Predicate<Position> isFenced = at -> fences.stream()
                .anyMatch(fence -> fence.covers(new GeometryFactory().createPoint(new Coordinate(at.x(), at.y()))));

        assertThat(items.valueStream().map(item -> item.path("command").asInt()))
                .containsExactly(22, 178, 16, 16, 20);
        assertThat(items.at("/3/params").toString()).isEqualTo("[0,0,0,null,70,179.99,60]");
        assertThat(items.at("/2/params/0").asInt()).isEqualTo(45);
        assertThat(plan.at("/mission/plannedHomePosition").toString()).isEqualTo("[70,179.99,200]");
        assertThat(isFenced)
                .accepts(Missions.at(8500, 0), Missions.at(-8500, 0))
                .rejects(Missions.STOP, Missions.at(5000, 0));
    }

    @Test
    void waypointFilesStartAtHome() {
        assertThat(Missions.usual().firstFile(ExportFormat.WPL).lines())
                .hasSize(7)
                .startsWith(
                        "QGC WPL 110",
                        "0\t1\t0\t16\t0\t0\t0\t0\t70.00000000\t179.99000000\t200.00\t1",
                        "1\t0\t3\t22\t0\t0\t0\tNaN\t70.00000000\t179.99000000\t60.00\t1",
                        "2\t0\t2\t178\t1\t12\t-1\t0\t0.00000000\t0.00000000\t0.00\t1");
    }

    @Test
    void litchiMeetsItsLimitsWithoutLosingAPlaceOrASecond() {
        List<Task> tasks = List.of(
                Missions.task("at the truck", 0, 0, 5),
                Missions.task("long", 5000, 0, 900),
                Missions.task("twin", 5000, 0.2, 70));
        List<double[]> rows = Missions.flying(List.of(tasks))
                .firstFile(ExportFormat.LITCHI)
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        List<Position> places =
                rows.stream().map(row -> new Position(row[1], row[0])).toList();
        double[] staysMs = rows.stream()
                .flatMapToDouble(row ->
                        IntStream.range(0, 15).filter(i -> row[8 + 2 * i] == 0).mapToDouble(i -> row[9 + 2 * i]))
                .toArray();

        assertThat(rows).allMatch(row -> row.length == 46 && row[38] == 0);
        assertThat(IntStream.range(1, places.size())
                        .mapToObj(i -> Surface.EARTH.metres(places.get(i - 1), places.get(i))))
                .allMatch(legM -> legM >= 0.6 && legM <= 1999);
        assertThat(tasks).allMatch(task -> places.stream().anyMatch(at -> Surface.EARTH.metres(at, task.at()) < 0.65));
        assertThat(Arrays.stream(staysMs).sum()).isEqualTo(975_000);
        assertThat(Arrays.stream(staysMs).max()).hasValue(32_000);
    }

    @Test
    void litchiHasTheColumnsOfARealFile() {
        String real = Text.decode(SharedData.bytes("formats/litchi_46col.csv"));

        assertThat(Missions.usual().firstFile(ExportFormat.LITCHI).lines().findFirst())
                .isEqualTo(real.lines().findFirst());
    }

    @Test
    void aSortieThatCannotFitSaysWhatToChange() {
        Missions.Mission mission = Missions.flying(List.of(IntStream.range(0, 97)
                .mapToObj(i -> Missions.task("t" + i, 2500, 10.0 * i, 0))
                .toList()));

        assertThatThrownBy(() -> mission.firstFile(ExportFormat.LITCHI))
                .hasMessageContainingAll("Stop 1, sortie 1 needs 101 points", "fleet.maxWaypoints to 97");
    }

    @Test
    void djiHasBothFilesTheAircraftAndEachDronesOwnHeight() {
        List<ExportFile> files = Missions.usual()
                .export(ExportFormat.DJI, Part.MISSION, Missions.LEVEL)
                .files();
        Map<String, String> first = Zips.texts(files.get(0).content());

        assertThat(first).containsOnlyKeys("wpmz/template.kml", "wpmz/waylines.wpml");
        assertThat(first.values())
                .allSatisfy(xml -> assertThat(xml)
                        .contains(
                                "droneEnumValue>89<",
                                "relativeToStartPoint",
                                "hoverTime>45<",
                                "<coordinates>179.99,70<"));
        assertThat(first.get("wpmz/waylines.wpml")).contains("executeHeight>60<");
        assertThat(Zips.texts(files.get(1).content()).get("wpmz/waylines.wpml")).contains("executeHeight>97.5<");
    }

    @Test
    void downloadsSayWhereTheTerrainIsUnknown() {
        ExportFile zip = Missions.usual()
                .export(ExportFormat.WPL, Part.MISSION, Terrain.UNKNOWN)
                .download();
        Export known = Missions.usual().export(ExportFormat.QGC, new Part(1, 2), Missions.LEVEL);

        assertThat(zip.name()).isEqualTo("linea-7-nord-wpl.zip");
        assertThat(Zips.texts(zip.content())).containsKey("stop-01-sortie-01-drone-1-terrain-unknown.waypoints");
        assertThat(Zips.texts(zip.content()).get("read-me.txt"))
                .contains("terrain is unknown", "N70E179", "operator's duty");
        assertThat(known.download().name()).isEqualTo("stop-01-sortie-02-drone-2.plan");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GEOJSON | 9  | MULTILINESTRING ((179.99 70.0,180
            KML     | 9  | LINESTRING Z (179.99 70.0 260,
            GPX     | 11 | POINT (179.99 70.0)
            CSV     | 2  | '= ''=1+1 <b>&'
            """)
    void gdalReadsTheOfficesFiles(ExportFormat format, int features, String expected, @TempDir Path folder)
            throws Exception {
        Path file = Files.writeString(
                folder.resolve("plan." + format.extension()), Missions.usual().firstFile(format));
        String read = Gdal.run("ogrinfo", "-ro", "-al", file);

        assertThat(read).doesNotContain("ERROR", "Warning").contains(expected);
        assertThat(read.lines().filter(line -> line.startsWith("OGRFeature"))).hasSize(features);
    }

    @Test
    void csvKeepsNumbersAndDisarmsFormulas() {
        byte[] csv = new Csv(List.of("@a"))
                .row(-1e-7, "-5", "-2+3", " =A1", "a;=B1", "say \"hi\"", null)
                .bytes();

        assertThat(Text.decode(csv)).isEqualTo("'@a\r\n-0.0000001,-5,'-2+3,'=A1,\"a;'=B1\",\"say \"\"hi\"\"\",\r\n");
    }
}
