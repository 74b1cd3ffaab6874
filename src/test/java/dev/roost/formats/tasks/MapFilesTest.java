package dev.roost.formats.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.geo.Surface;
import dev.roost.model.Position;
import dev.roost.model.TaskDraft;
import dev.roost.testing.Gdal;
import dev.roost.testing.Zips;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** KML, GPX and Shapefiles. */
class MapFilesTest {
    private static final String POINT = "<Point><coordinates>-0.75,52.5,0</coordinates></Point>";

    @TempDir
    Path folder;

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static TaskFile read(byte[] content) {
        return TaskFiles.read("misnamed.csv", content, null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<kml><Folder><Folder><Placemark><name>Mühle &amp; Co</name>" + POINT
                        + "</Placemark></Folder></Folder></kml>",
                "\n <?xml version='1.0' encoding='UTF-16'?><Placemark xsi:a='b'><gx:x/><name>Mühle & Co</name>" + POINT
                        + "</Placemark>",
                "<?xml version='1.0' encoding='ISO-8859-1'?><k:kml xmlns:k='x'><k:Placemark><k:name><![CDATA[Mühle & Co]]></k:name>"
                        + "<MultiGeometry><Point><coordinates>\n -0.75 , 52.5 , 0 </coordinates></Point></MultiGeometry></k:Placemark></k:kml>",
                "<kml><!-- a -- b --><Placemark><name>Mühle & Co</name><description>a<br>b&nbsp;</description>" + POINT
                        + "</Placemark></kml>junk",
                "<gpx><wpt lat='52.5' lon='-0.75'><name>Mühle & Co</name></wpt></gpx>",
                "<gpx><rte><rtept lat='52.5' lon='-0.75'><name>Mühle & Co</name></rtept></rte></gpx>"
            })
    void readsXmlAsToolsWriteIt(String xml) throws IOException {
        for (byte[] content : List.of(
                utf8(xml),
                xml.getBytes(StandardCharsets.ISO_8859_1),
                xml.getBytes(StandardCharsets.UTF_16),
                Zips.of(Map.of("doc.kml", utf8(xml), "__MACOSX/._doc.kml", new byte[] {0, 5, 22, 7})))) {
            assertThat(read(content).tasks()).singleElement().satisfies(task -> {
                assertThat(task.at()).isEqualTo(new Position(-0.75, 52.5));
                assertThat(task.attributes()).containsEntry("name", "Mühle & Co");
            });
        }
    }

    @Test
    void keepsExtendedDataAndReportsTheRestByLine() {
        TaskFile file = read(utf8("""
                <kml><Placemark><ExtendedData><Data name="dwell"><value>45</value></Data>
                <SchemaData><SimpleData name="kV">132</SimpleData></SchemaData></ExtendedData>POINT</Placemark>
                <Placemark><LineString><coordinates>1,2,0, 3,4,0</coordinates></LineString></Placemark>
                <NetworkLink><Link><href>more.kml</href></Link></NetworkLink></kml>""".replace("POINT", POINT)));

        assertThat(file.tasks())
                .containsExactly(new TaskDraft(null, new Position(-0.75, 52.5), 45.0, false, Map.of("kV", "132")));
        assertThat(file.skipped())
                .containsExactly(
                        new Skipped("line 3", "a line, not taken since the file has points"),
                        new Skipped("line 4", "a link to another file, which is not followed"));
    }

    @Test
    void resolvesNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "another file");
        String kml = "<!DOCTYPE kml [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><kml><Placemark><name>&e;</name>"
                + POINT + "</Placemark></kml>";

        assertThat(read(utf8(kml)).tasks().get(0).attributes()).containsEntry("name", "&e;");
    }

    @Test
    void capsNestingAndUnzippedSize() throws IOException {
        byte[] nested = utf8("lat,lon\n1,2");
        for (int depth = 0; depth < 4; depth++) {
            nested = Zips.of(Map.of("inner.zip", nested));
        }
        byte[] deep = nested;
        byte[] zeros = new byte[26 << 20];
        byte[] inner = Zips.of(Map.of("a.kml", zeros));
        byte[] large = Zips.of(IntStream.range(0, 10).boxed().collect(Collectors.toMap(i -> i + ".kmz", i -> inner)));

        assertThatThrownBy(() -> read(deep)).hasMessageContaining("limit of 3 zips inside one another");
        assertThatThrownBy(() -> read(large)).hasMessageContaining("limit of 256 MiB in a zip");
        assertThatThrownBy(() -> read(utf8("<kml>" + "<Folder>".repeat(300))))
                .hasMessageContaining("limit of 200 levels");
        assertThatThrownBy(() -> read(Arrays.copyOf(deep, 60))).hasMessageContaining("damaged");
    }

    private Map<String, byte[]> shapefile(int epsg, double lon, double lat, String dimensions) throws Exception {
        Path source = Files.writeString(folder.resolve("in.csv"), "x,y,name\n" + lon + "," + lat + ",Třebíč\n");
        Gdal.run(
                "ogr2ogr",
                folder.resolve("masts.shp"),
                source,
                "-oo",
                "X_POSSIBLE_NAMES=x",
                "-oo",
                "Y_POSSIBLE_NAMES=y",
                "-s_srs",
                "EPSG:4326",
                "-t_srs",
                "EPSG:" + epsg,
                "-dim",
                dimensions,
                "-lco",
                "ENCODING=CP1250");
        Map<String, byte[]> files = new HashMap<>();
        for (String extension : List.of("shp", "shx", "dbf", "prj", "cpg")) {
            files.put("export/masts." + extension, Files.readAllBytes(folder.resolve("masts." + extension)));
        }
        return files;
    }

    /** GDAL writes ESRI's dialect, with no EPSG code. Datum shifts without grids agree to a few metres. */
    @ParameterizedTest
    @CsvSource({
        "4326, 179.9, 70, XYZM",
        "25832, 9.5, 54, XYZ",
        "27700, -0.75, 52.5, XYM",
        "31467, 9.2, 48.8, XY",
        "2264, -78.8, 35.9, XY",
        "2154, 2.3, 48.8, XY",
        "27572, 2.9, 47, XY",
        "28992, 5.1, 52.1, XY",
        "2056, 8.5, 47.4, XY",
        "5514, 15.9, 49.2, XY",
        "3857, 1.5, 42.5, XY",
        "3035, 12, 50, XY",
        "5070, -100, 40, XY",
        "32756, 151.2, -33.9, XY",
        "23700, 19, 47.5, XY"
    })
    void readsShapefilesInTheirOwnSystem(int epsg, double lon, double lat, String dimensions) throws Exception {
        assertThat(read(Zips.of(shapefile(epsg, lon, lat, dimensions))).tasks())
                .singleElement()
                .satisfies(task -> {
                    assertThat(Surface.EARTH.metres(task.at(), new Position(lon, lat)))
                            .isLessThan(10);
                    assertThat(task.attributes()).containsEntry("name", "Třebíč");
                });
    }

    @Test
    void readsEveryLayerAndAsksForASystemThatIsMissing() throws Exception {
        Map<String, byte[]> files = shapefile(25832, 9, 54, "XY");
        files.put("more.SHP", files.get("export/masts.shp"));
        byte[] zip = Zips.of(files);

        assertThatThrownBy(() -> read(zip))
                .isInstanceOfSatisfying(
                        ChoiceNeededException.class,
                        e -> assertThat(e.choice()).isEqualTo(ChoiceNeededException.Choice.CRS))
                .hasMessageContaining("more.SHP");
        assertThat(TaskFiles.read("f", zip, "25832").places())
                .containsExactly("export/masts.shp, record 1", "more.SHP, record 1");
    }
}
