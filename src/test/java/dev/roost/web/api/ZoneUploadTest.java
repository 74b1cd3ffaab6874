package dev.roost.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.ScenarioReader;
import dev.roost.formats.zones.ZoneImport;
import dev.roost.fuzz.Samples;
import dev.roost.geo.terrain.Terrain;
import dev.roost.model.Limit;
import dev.roost.testing.Bulk;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class ZoneUploadTest {
    @Test
    void aRegionWithMoreZonesThanAMissionHoldsGivesThoseNearTheTasks() {
        Surroundings country =
                new Surroundings(ScenarioReader.read(Samples.utf8(Samples.SCENARIO)), new Envelope(0, 9, 40, 50));
        String file = "["
                + Bulk.joined(Limit.ZONES.most() + 1, i ->
                        """
                {"type": "Polygon", "coordinates": [[[%1$s, 42.5], [%1$s, 42.6], [%2$s, 42.6]]]}""".formatted(i < 3 ? 1.4 + i / 1e2 : 3 + i / 1e3, i < 3 ? 1.405 + i / 1e2 : 3.0005 + i / 1e3))
                + "]";

        ZoneImport read = new ZoneUpload().read("f", file.getBytes(UTF_8), country, Terrain.UNKNOWN);

        assertThat(read.zones()).hasSize(3);
        assertThat(read.warnings()).singleElement().asString().contains("only those near its present tasks");
    }
}
