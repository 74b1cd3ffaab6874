package dev.roost.formats.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.geo.Surface;
import dev.roost.model.NoFlyZone;
import dev.roost.model.Position;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ZoneFilesTest {
    private static final String SQUARE = "[[[8,47],[8.1,47],[8.1,47.1],[8,47.1],[8,47]]]";

    private static ZoneFile read(String text, String... taken) {
        return ZoneFiles.read(
                "zones", text.replace("SQUARE", SQUARE).getBytes(StandardCharsets.UTF_8), null, Set.of(taken));
    }

    private static void assertHoldsCircle(NoFlyZone zone, Position centre, double radiusM) {
        List<Position> ring = zone.polygon().get(0);
        for (int i = 1; i < ring.size(); i++) {
            assertThat(Surface.EARTH.metres(centre, Surface.EARTH.between(ring.get(i - 1), ring.get(i), 0.5)))
                    .isBetween(radiusM, 1.01 * radiusM);
        }
    }

    @Test
    void readsEd269AndSaysWhatItAssumed() {
        ZoneFile file = read("""
                {"UASZoneList": [
                 {"identifier": "A1", "name": "Prison", "restriction": "REQ_AUTHORISATION",
                  "applicability": [{"permanent": "NO", "endDateTime": "2030-01-01T00:00:00Z"}],
                  "geometry": [{"uomDimensions": "M", "lowerLimit": 30, "lowerVerticalReference": "AGL",
                                "horizontalProjection": {"type": "Circle", "center": [179.999, 70], "radius": 500}}]},
                 {"identifier": "B2", "restriction": "NO_RESTRICTION",
                  "geometry": [{"horizontalProjection": {"type": "Polygon", "coordinates": SQUARE}}]}]}""", "Prison");

        assertThat(file.kind()).isEqualTo("ED-269");
        assertThat(file.zones()).map(NoFlyZone::id).containsExactly("Prison (2)");
        assertHoldsCircle(file.zones().get(0), new Position(179.999, 70), 500);
        assertThat(file.leftOut()).containsExactly("zone 2 (\"B2\"): it restricts nothing");
        assertThat(String.join("\n", file.assumed())).contains("authorisation", "until 2030-01-01", "from 30 m AGL");
    }

    @Test
    void readsEd318() {
        ZoneFile file = read("""
                {"type": "FeatureCollection", "features": [{"type": "Feature",
                  "properties": {"type": "PROHIBITED", "name": [{"text": "Flugplatz", "lang": "de"}, {"text": "Airfield", "lang": "en-GB"}]},
                  "geometry": {"type": "GeometryCollection", "geometries": [
                    {"type": "Point", "coordinates": [8, 47], "extent": {"subType": "Circle", "radius": 3500},
                     "layer": {"upper": 400, "upperReference": "AGL", "uom": "ft"}},
                    {"type": "Polygon", "coordinates": SQUARE}]}}]}""");

        assertThat(file.kind()).isEqualTo("ED-318");
        assertThat(file.zones()).map(NoFlyZone::id).containsExactly("Airfield", "Airfield (2)");
        assertHoldsCircle(file.zones().get(0), new Position(8, 47), 3500);
        assertThat(file.assumed()).containsExactly("Airfield: applies up to 400 ft AGL; taken at every height");
    }

    @Test
    void readsGeoJsonMultipolygonsAndPointsWithARadius() {
        ZoneFile file = read("""
                [{"type": "MultiPolygon", "coordinates": [SQUARE, SQUARE]},
                 {"geometry": {"type": "Point", "coordinates": [1, 2]}, "properties": {"NAME": "Fire", "radius_km": 0.2}},
                 {"type": "Point", "coordinates": [1, 2]}]""");

        assertThat(file.zones()).map(NoFlyZone::id).containsExactly("Zone", "Zone (2)", "Fire");
        assertHoldsCircle(file.zones().get(2), new Position(1, 2), 200);
        assertThat(file.leftOut()).containsExactly("feature 3: a point without a radius");
    }

    @Test
    void readsKmlHolesAndClosedLines() {
        ZoneFile file = read("""
                <kml><Placemark><name>Ring</name><Polygon>
                <innerBoundaryIs><LinearRing><coordinates>1,1 2,1 2,2</coordinates></LinearRing></innerBoundaryIs>
                <outerBoundaryIs><LinearRing><coordinates>0,0 3,0 3,3 0,3 0,0</coordinates></LinearRing></outerBoundaryIs>
                </Polygon></Placemark>
                <Placemark><LineString><coordinates>5,5 6,5 6,6 5,5</coordinates></LineString></Placemark>
                <Placemark><LineString><coordinates>5,5 6,5 6,6</coordinates></LineString></Placemark></kml>""".replace("0,0", "0.1,0.1"));

        assertThat(file.zones()).hasSize(2);
        assertThat(file.zones().get(0).polygon()).map(List::size).containsExactly(5, 4);
        assertThat(file.leftOut()).containsExactly("line 6: a line that encloses nothing");
    }

    @Test
    void refusesAFileWithoutZones() {
        assertThatThrownBy(() -> read("some words"))
                .hasMessage("zones: this is not GeoJSON, KML, KMZ, ED-269, ED-318, OpenAIR, GeoPackage, Esri JSON"
                        + " or a zipped Shapefile");
        assertThatThrownBy(() -> read("{\"type\": \"Polygon\", \"coordinates\": [[[1,1],[2,2],[3,3]]]}"))
                .hasMessageContaining("encloses nothing");
    }
}
