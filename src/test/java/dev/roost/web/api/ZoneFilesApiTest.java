package dev.roost.web.api;

import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.model.NoFlyZone;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ZoneFilesApiTest {
    private static JsonNode send(String path, byte[] file) {
        return Api.tree(given().multiPart("file", "zones", file).post(path).asString());
    }

    private static byte[] file(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/zones", name));
    }

    private static void setCeiling(String mission, int ceilingM) {
        String flight = ", \"flight\": {\"climbMps\": 4, \"descentMps\": 3, \"ceilingM\": " + ceilingM + "}}";
        json("{\"fleet\": " + Api.FLEET.replace("}", flight) + "}")
                .patch(mission)
                .then()
                .statusCode(200);
    }

    @Test
    void aPreviewStoresNothingAndAnUploadRepeatsItsWarnings() throws IOException {
        String mission = Api.earthMission("Previewed", 1.55, 42.5);
        byte[] partial = file("zone-truncated.geojson");

        JsonNode preview = send(mission + "/zones/preview", partial);
        assertThat(preview.get("zones")).hasSize(1);
        assertThat(Api.get(mission + "/zones").get("items")).isEmpty();
        assertThat(send(mission + "/zones", partial).at("/assumed/0").asText())
                .contains("partial")
                .isEqualTo(preview.at("/warnings/0").asText());
        assertThat(send(mission + "/zones/preview", partial).at("/leftOut/0").asText())
                .contains("already in the mission");
    }

    @Test
    void aZoneAboveTheCeilingBarsOnceThatIsRaisedAlsoInACopy() throws IOException {
        String mission = Api.earthMission("Under a shelf", 1.55, 42.55);
        assertThat(send(mission + "/zones", file("zone-ed318-floor-150m.json")).get("added"))
                .isEmpty();
        Runs.post(mission + "/zones", "[{\"id\": \"Drawn\", \"at\": [1.6, 42.6], \"radiusM\": 50}]");
        assertThat(Api.plan(mission).unserved()).isEmpty();
        assertThat(Api.get(mission + "/export/notes?ceilingM=200")
                        .get("warnings")
                        .toString())
                .contains("Above the drones");
        assertThat(Api.get(mission + "/export/notes").get("warnings").toString())
                .doesNotContain("Above the drones");

        String copy =
                "/api/missions/" + Runs.post(mission + "/copy", "{}").get("id").asText();
        setCeiling(copy, 150);
        assertThat(Api.get(copy + "/zones/above").at("/items/0/floorM").asDouble())
                .isEqualTo(150);
        setCeiling(copy, 160);
        assertThat(Api.scenario(copy).airspace().noFly())
                .map(NoFlyZone::id)
                .containsExactly("Drawn", "Above the drones");
        assertThat(Api.get(copy + "/zones/above").get("items")).isEmpty();
        assertThat(Api.plan(copy).unserved()).hasSize(1);

        given().delete(mission + "/zones/above").then().statusCode(204);
        setCeiling(mission, 160);
        assertThat(Api.get(mission + "/zones").get("items")).hasSize(1);
    }

    @Test
    void aWorldMaskLeavesOnlyItsHoleToFlyIn() throws IOException {
        String mission = Api.earthMission("Permit", 1.53, 42.56);
        Runs.post(mission + "/tasks", "[{\"id\": \"out\", \"at\": [1.515, 42.56]}]");
        send(mission + "/zones", file("zone-world-mask.geojson"));

        assertThat(Api.visited(Api.plan(mission))).containsExactly("t1");
    }
}
