package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.testing.GeofabrikMirror;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RegionsApiTest {
    @Test
    void theDemoIsListedAsFictional() {
        JsonNode demo = imported("demo");

        assertThat(demo.get("fictional").asBoolean()).isTrue();
        assertThat(demo.get("bounds")).hasSize(4);
    }

    @Test
    void anUploadBecomesARegionThatMissionsHoldOnTo() throws Exception {
        try (EventClient client = new EventClient("/api/regions/events")) {
            client.until("regions", "demo");

            given().multiPart("file", "Cross Roads-latest.osm", GeofabrikMirror.townOsm())
                    .post("/api/regions")
                    .then()
                    .statusCode(202)
                    .body("name", equalTo("cross-roads"), "state", equalTo("importing"));

            client.until("regions", "importing");
            client.until(event ->
                    event.data().contains("cross-roads") && !event.data().contains("importing"));
        }
        assertThat(imported("cross-roads").get("state").asText()).isEqualTo("ready");
        String mission =
                Api.create("{\"base\": [20.005, 10], \"region\": \"cross-roads\", \"fleet\": " + Api.FLEET + "}");
        assertThat(Api.plan(mission).stops()).isEmpty();

        assertProblem(given().delete("/api/regions/cross-roads"), 409, "used by a mission");
        given().delete(mission);
        given().delete("/api/regions/cross-roads").then().statusCode(204);
        assertProblem(given().delete("/api/regions/cross-roads"), 404, "no region");
    }

    @Test
    void aFileThatIsNotAMapFailsPlainlyAndLeavesTheRegionItWasToReplace() {
        given().multiPart("file", "notes.osm", "Dear diary".getBytes(StandardCharsets.UTF_8))
                .multiPart("name", "demo")
                .post("/api/regions")
                .then()
                .statusCode(202);

        JsonNode failed = imported("demo");
        given().delete("/api/regions/demo").then().statusCode(204);

        assertThat(failed.get("state").asText()).isEqualTo("failed");
        assertThat(failed.get("detail").asText()).contains("OpenStreetMap").doesNotContain("Exception", "staging");
        assertThat(imported("demo").get("state").asText()).isEqualTo("ready");
    }

    @Test
    void aRegionIsDownloadedByName() {
        json("{\"geofabrik\": \"Lilliput\"}").post("/api/regions").then().statusCode(202);

        assertThat(imported("lilliput").get("state").asText()).isEqualTo("ready");
        given().delete("/api/regions/lilliput").then().statusCode(204);
    }

    @Test
    void aDownloadThatCannotSucceedSaysWhy() {
        assertProblem(json("{\"geofabrik\": \"liliput\"}").post("/api/regions"), 400, "lilliput");
        assertProblem(json("{\"geofabrik\": \"lilliput\", \"name\": \"../x\"}").post("/api/regions"), 400, "name");

        json("{\"geofabrik\": \"atlantis\"}").post("/api/regions").then().statusCode(202);

        assertThat(imported("atlantis").get("detail").asText()).contains("404");
        given().delete("/api/regions/atlantis").then().statusCode(204);
    }

    private static JsonNode imported(String name) {
        return await().atMost(Api.PATIENCE)
                .until(
                        () -> Api.get("/api/regions").findParents("name").stream()
                                .filter(region -> region.get("name").asText().equals(name))
                                .findFirst()
                                .orElseThrow(),
                        region -> !region.get("state").asText().equals("importing"));
    }
}
