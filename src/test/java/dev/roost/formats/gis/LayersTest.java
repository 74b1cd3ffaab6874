package dev.roost.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.formats.ReadingBudget;
import dev.roost.model.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The binary files were written by GDAL. */
class LayersTest {
    private final ReadingBudget budget = new ReadingBudget();

    @Test
    void readsEveryKindOfGeometryInAGeoPackage() throws IOException {
        Layer layer = GeoPackage.read(file("shapes.gpkg"), budget).get("shapes");
        List<Feature> features = layer.features();

        assertThat(layer.declaredCrs()).isEqualTo("EPSG:27700");
        assertThat(features.get(0).shapes()).containsExactly(new Shape.Point(new Position(486120, 309050)));
        assertThat(features.get(0).fields()).isEqualTo(Map.of("fid", "1", "name", "mast", "height", "12.5"));
        assertThat(features.get(1).shapes().get(0)).isInstanceOf(Shape.Line.class);
        assertThat(ringCounts(features.get(2))).containsExactly(2, 1);
        assertOnCircle(features.get(3), 486000, 309000, 1000);
        assertThat(features.get(3).shapes().get(0).positions()).allMatch(at -> at.y() >= 309000);
        assertThat(features.get(4).shapes()).containsExactly(new Shape.Unreadable("no geometry"));
    }

    @Test
    void refusesAGeoPackageCutShort() throws IOException {
        byte[] start = Arrays.copyOf(file("shapes.gpkg"), 3000);
        assertThatThrownBy(() -> GeoPackage.read(start, budget)).hasMessageContaining("damaged or cut short");
    }

    @Test
    void givesAShapefilesHolesToTheirOutlines() throws IOException {
        Archive zip = Archive.of(file("yard.shp.zip"), budget);
        Layer layer = Shapefile.read(zip, zip.endingIn(".shp").get(0), null, budget);
        assertThat(ringCounts(layer.features().get(0))).containsExactly(2, 1);
    }

    @Test
    void readsEveryKindOfGeometryInEsriJson() {
        JsonNode root = Json.parse("""
                {"spatialReference": {"wkid": 102100}, "exceededTransferLimit": true,
                 "fields": [{"name": "until", "type": "esriFieldTypeDate"}], "features": [
                  {"attributes": {"until": 86400000, "none": null}, "geometry": {"x": 5, "y": 6}},
                  {"geometry": {"points": [[1, 2], [3, 4, 5]]}},
                  {"geometry": {"paths": [[[1, 2], [3, 4]]]}},
                  {"geometry": {"rings": [[[6, 1], [9, 1], [9, 4], [6, 1]], [[0, 0], [10, 10], [10, 0], [0, 0]],
                                          [[20, 0], [30, 0], [30, 10], [20, 0]]]}},
                  {"geometry": {"curveRings": [[[10, 0], {"a": [[10, 0], [0, 0], 0, 1]}]]}},
                  {"geometry": {"curvePaths": [[[10, 0], {"c": [[-10, 0], [0, -10]]}]]}}]}""", budget).node();
        Layer layer = EsriJson.read(root, budget);
        List<Feature> features = layer.features();

        assertThat(EsriJson.isEsri(root)).isTrue();
        assertThat(EsriJson.isPartial(root)).isTrue();
        assertThat(layer.declaredCrs()).isEqualTo("EPSG:3857");
        assertThat(features.get(0).shapes()).containsExactly(new Shape.Point(new Position(5, 6)));
        assertThat(features.get(0).fields()).isEqualTo(Map.of("until", "1970-01-02T00:00:00Z"));
        assertThat(features.get(1).shapes()).hasSize(2);
        assertThat(features.get(2).shapes().get(0)).isInstanceOf(Shape.Line.class);
        assertThat(ringCounts(features.get(3))).containsExactly(2, 1);
        assertOnCircle(features.get(4), 0, 0, 10);
        assertOnCircle(features.get(5), 0, 0, 10);
        assertThat(features.get(5).shapes().get(0).positions()).allMatch(at -> at.y() <= 0);
    }

    @Test
    void doesNotTakeGeoJsonForEsriJson() {
        String text = """
                {"features": [{"attributes": {}, "geometry": {"type": "Point", "coordinates": [1, 2]}}]}""";
        assertThat(EsriJson.isEsri(Json.parse(text, budget).node())).isFalse();
    }

    private static void assertOnCircle(Feature feature, double x, double y, double radius) {
        assertThat(feature.shapes().get(0).positions())
                .hasSizeGreaterThan(179)
                .allSatisfy(at -> assertThat(Math.hypot(at.x() - x, at.y() - y)).isCloseTo(radius, within(1e-6)));
    }

    private static List<Integer> ringCounts(Feature feature) {
        return feature.shapes().stream()
                .map(shape -> ((Shape.Area) shape).rings().size())
                .toList();
    }

    private static byte[] file(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/gis", name));
    }
}
