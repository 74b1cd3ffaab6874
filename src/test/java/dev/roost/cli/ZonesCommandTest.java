package dev.roost.cli;

import static dev.roost.cli.Run.roost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZonesCommandTest {
    private static final String FILES = "src/test/resources/zones/";

    private static JsonNode features(Run run) {
        assertThat(run.status()).as(run.err()).isZero();
        return Json.parse(run.out()).node().get("features");
    }

    @Test
    void writesWhatBindsUnderTheCeilingAndTellsOfTheRest() {
        Run low = roost("zones", FILES + "zone-ed318-floor-150m.json");
        assertThat(features(low).size()).isZero();
        assertThat(low.err()).contains("left out: ", "Above the drones", "150 m AGL");

        JsonNode high = features(roost("zones", FILES + "zone-ed318-floor-150m.json", "--ceiling", 200));
        assertThat(high.get(0).at("/properties/name").asText()).isEqualTo("Above the drones");
        assertThat(high.get(0).at("/geometry/type").asText()).isEqualTo("Polygon");
        assertThat(roost("zones", FILES + "zone-high-floor.geojson").err()).contains("--ground");
        assertThat(features(roost("zones", FILES + "zone-high-floor.geojson", "--ground", 2000))
                        .size())
                .isZero();
        assertThat(roost("zones", FILES + "zone.gpkg", "--ceiling", -1).status())
                .isEqualTo(2);
    }

    @Test
    void aMaskStaysWhole() {
        JsonNode rings = features(roost("zones", FILES + "zone-world-mask.geojson"))
                .get(0)
                .at("/geometry/coordinates");

        assertThat(rings.size()).isEqualTo(2);
        assertThat(Math.abs(rings.at("/0/0/0").asDouble())).isCloseTo(180, within(1e-6));
    }

    @Test
    void projectedCoordinatesNeedTheirSystem(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), """
                {"type": "Polygon", "coordinates": [[[500000, 4700000], [501000, 4700000], [501000, 4701000]]]}""");

        assertThat(roost("zones", file).err()).contains("--crs");
        assertThat(features(roost("zones", file, "--crs", "EPSG:25831"))
                        .get(0)
                        .at("/geometry/coordinates/0/0/0")
                        .asDouble())
                .isCloseTo(3, within(1e-6));
    }
}
