package dev.roost.formats.zones;

import static dev.roost.formats.zones.ZoneReading.CENTRE;
import static dev.roost.formats.zones.ZoneReading.UNKNOWN;
import static dev.roost.formats.zones.ZoneReading.YARD;
import static dev.roost.formats.zones.ZoneReading.area;
import static dev.roost.formats.zones.ZoneReading.feature;
import static dev.roost.formats.zones.ZoneReading.holds;
import static dev.roost.formats.zones.ZoneReading.options;
import static dev.roost.formats.zones.ZoneReading.radiusM;
import static dev.roost.formats.zones.ZoneReading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.geo.terrain.Terrain;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import dev.roost.testing.Zips;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** Small files, each with a fault of real ones. */
class ZoneCasesTest {
    private static byte[] file(String name) throws IOException {
        try (InputStream in = ZoneCasesTest.class.getResourceAsStream("/zones/" + name)) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zone-shapefile.zip", "zone.gpkg", "zone-esri.json", "zone-3d-box.kml"})
    void everyFormatGivesTheYardWithoutComplaint(String name) throws IOException {
        ZoneImport read = read(file(name));

        assertThat(read.zones()).hasSize(1);
        assertThat(area(read.zones().get(0)).getEnvelopeInternal())
                .isEqualTo(new Envelope(1.546, 1.554, 42.546, 42.554));
        assertThat(read.leftOut()).isEmpty();
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "zone-openair.txt, 0, 1.55, 926",
        "zone-buffer-km.geojson, 0, 1.55, 5000",
        "zone-radius-unit-field.geojson, 0, 1.55, 5556",
        "zone-radius-unit-field.geojson, 1, 1.65, 5000"
    })
    void circlesHaveTheirUnits(String name, int zone, double lon, double metres) throws IOException {
        assertThat(radiusM(read(file(name)).zones().get(zone), new Position(lon, CENTRE.y())))
                .isBetween(metres, 1.01 * metres);
    }

    @Test
    void aZipGivesAllItsZoneFilesAndNamesTheRest() throws IOException {
        assertThat(read(file("zone-mixed.zip")).zones()).hasSize(2);

        byte[] words = "words".getBytes(UTF_8);
        ZoneImport read = read(Zips.of(Map.of(
                "a.gpkg",
                file("zone.gpkg"),
                "b.txt",
                file("zone-openair.txt"),
                "d.xml",
                "<a><b></a".getBytes(UTF_8),
                "c.gml",
                words,
                "meta.json",
                "{\"issued\": 2026}".getBytes(UTF_8),
                "icon.png",
                words)));
        assertThat(read.kind()).isEqualTo("GeoPackage, OpenAIR");
        assertThat(read.zones()).hasSize(2);
        assertThat(read.leftOut())
                .singleElement()
                .asString()
                .contains("c.gml (GML,", "ogr2ogr", "meta.json")
                .doesNotContain("icon");
        assertThatThrownBy(() -> read(Zips.of(Map.of("a.gdb/a1.gdbtable", words))))
                .hasMessageContainingAll("file geodatabase", "ogr2ogr");
    }

    @Test
    void aFloorAboveTheCeilingBarsOnlyUnderAHigherOne() throws IOException {
        byte[] file = file("zone-ed318-floor-150m.json");
        ZoneImport read = read(file);

        assertThat(read.zones()).isEmpty();
        assertThat(read.above().get(0).floorM()).isEqualTo(150);
        assertThat(read.leftOut())
                .singleElement()
                .asString()
                .contains("Above the drones", "150 m AGL", "ceiling of 120 m");
        assertThat(ZoneFiles.read("f", file, options(151, UNKNOWN, false)).zones())
                .hasSize(1);
    }

    @Test
    void aFloorWithoutAReferenceIsLeftOutOnceTheGroundIsKnownToLieFarBelowIt() throws IOException {
        byte[] file = file("zone-high-floor.geojson");
        ZoneImport read = read(file);
        assertThat(read.assumed()).singleElement().asString().contains("Upper airway", "3000 m", "no reference");
        assertThat(read.needsGround()).isTrue();

        ZoneImport low =
                ZoneFiles.read("f", file, options(120, new HighestGround(Terrain.UNKNOWN, null, 2500.0), false));
        assertThat(low.zones()).isEmpty();
        assertThat(low.leftOut()).singleElement().asString().contains("3000 m");
    }

    @Test
    void aPartialExportIsWarnedOf() throws IOException {
        assertThat(read(file("zone-truncated.geojson")).warnings())
                .singleElement()
                .asString()
                .contains("partial", "exceededTransferLimit");
        assertThat(read("{\"numberMatched\": 2, \"features\": [" + feature("", YARD) + "]}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("partial");
    }

    @Test
    void aWorldMaskBarsAllButItsHole() throws IOException {
        ZoneImport read = read(file("zone-world-mask.geojson"));
        NoFlyZone mask = read.zones().get(0);

        assertThat(read.zones()).hasSize(2);
        assertThat(holds(mask, 1.55, 42.55)).isFalse();
        assertThat(holds(mask, 1.51, 42.55)).isTrue();
        assertThat(holds(mask, 5, 40)).isTrue();
        assertThat(area(mask).getEnvelopeInternal().getWidth()).isLessThan(20);
    }

    @Test
    void swappedAxesAreQuestionedAndCanBeTurned() throws IOException {
        byte[] file = file("zone-swapped.geojson");

        assertThat(read(file).looksSwapped()).isTrue();
        assertThat(read(file).warnings()).singleElement().asString().contains("swapped");
        assertThat(holds(
                        ZoneFiles.read("f", file, options(120, UNKNOWN, true))
                                .zones()
                                .get(0),
                        1.55,
                        42.55))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <message:AIXMBasicMessage/>                                       | AIXM
            <wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs/2.0"/> | GML
            {"type": "Topology", "objects": {}, "arcs": []}                   | TopoJSON
            <!DOCTYPE html><html></html>                                      | a web page
            name,lat,lon,radius                                               | a table
            %PDF-1.7                                                          | a PDF""")
    void whatIsNotReadIsNamed(String content, String what) {
        assertThatThrownBy(() -> read(content)).hasMessageContaining("this is " + what + ", which is not read; ");
    }

    @Test
    void featuresMayStandOneToALine() {
        assertThat(read(feature("", YARD) + "\n" + feature("", YARD.replace("546", "545")))
                        .zones())
                .hasSize(2);
    }

    @Test
    void zonesOutsideTheirSystemsAreaAreQuestioned() {
        String file = """
                {"type": "Polygon", "crs": {"properties": {"name": "EPSG:27700"}},
                 "coordinates": [[[500000, 1900000], [501000, 1900000], [501000, 1901000]]]}""";

        assertThat(read(file).warnings()).singleElement().asString().contains("outside the area where EPSG:27700");
    }
}
