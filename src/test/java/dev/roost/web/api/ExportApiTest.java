package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.export.ExportFormat;
import dev.roost.testing.GeofabrikMirror;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.File;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportApiTest {
    private static final String TERRAIN = "/api/regions/slope/terrain";
    private static final int POSTS = 1201;

    /** Rises by a metre with each post eastwards. */
    private static byte[] slope() {
        ByteBuffer tile = ByteBuffer.allocate(2 * POSTS * POSTS);
        for (int post = 0; post < POSTS * POSTS; post++) {
            tile.putShort((short) (100 + post % POSTS));
        }
        return tile.array();
    }

    @Test
    void everyFormatDownloadsUnderAPlainName() {
        String mission = Api.earthMission("Tour d’été / 1", 10, 50);
        Api.plan(mission);
        for (ExportFormat format : ExportFormat.values()) {
            Response file =
                    given().get(mission + "/export?format=" + format.name().toLowerCase(Locale.ROOT));
            assertThat(file.statusCode()).as(file.asString()).isEqualTo(200);
            assertThat(file.header("Content-Disposition"))
                    .matches("attachment; filename=\"[a-z0-9-]+\\."
                            + (format.isForDrones() ? "zip" : format.extension()) + "\"");
        }
        Response sortie = given().get(mission + "/export?format=wpl&stop=1&sortie=1");
        assertThat(sortie.asString()).startsWith("QGC WPL 110");
        assertThat(sortie.header("Content-Disposition")).contains("terrain-unknown");
        assertThat(sortie.header("Roost-Warnings")).isEqualTo("1");

        assertProblem(given().get(mission + "/export?format=pdf"), 400, "qgc");
        assertProblem(given().get(mission + "/export?stop=2"), 400, "no stop 2");
        assertProblem(given().get(mission + "/export?clearanceM=130"), 400, "cannot both be met");
    }

    @Test
    void launchesNameEachFileAndNotesGroupTheWarnings() {
        String mission = Api.earthMission("Launches", 10, 50);
        Api.plan(mission);
        JsonNode stop = Api.get(mission + "/launches?format=wpl").at("/items/0");

        assertThat(given().get(mission + "/export?format=wpl&stop=1&sortie=1").header("Content-Disposition"))
                .contains('"' + stop.at("/sorties/0/file").asText() + '"');
        assertThat(stop.at("/pads/0/at")).hasSize(2);
        assertThat(Api.get(mission + "/plan/notes").findValuesAsText("cause")).containsExactly("terrain-unknown");
        assertThat(Api.get(mission + "/profiles?stop=1&launchAltitudeM=312")
                        .at("/items/0/launchGroundM")
                        .asDouble())
                .isEqualTo(312);
        assertProblem(given().get(mission + "/export?launchAltitudeM=312"), 400, "name the stop");
        assertProblem(given().get(mission + "/launches?format=kml"), 400, "qgc");
    }

    @Test
    void aPlanKeepsItsNotesAndProfilesButNotItsFilesOnceItsTaskIsRemoved() {
        String mission = Api.earthMission("Removed", 10, 50);
        String task = Api.plan(mission).sorties().get(0).tasks().get(0);

        Runs.post(mission + "/tasks/remove", "{\"ids\": [\"" + task + "\"]}");

        assertThat(Api.get(mission + "/plan/notes?version=1").findValuesAsText("cause"))
                .containsExactly("terrain-unknown");
        assertThat(Api.get(mission + "/profiles?version=1").get("items")).isNotEmpty();
        assertProblem(given().get(mission + "/export?version=1"), 400, "not in this scenario");
    }

    @Test
    void aPlanFromBeforeTheLastChangeSaysSo() {
        String mission = Api.earthMission("Outdated", 10, 50);
        Api.plan(mission);
        Api.json("{\"speedMps\": 2, \"fromDeg\": 0}").put(mission + "/wind");
        Api.plan(mission);

        assertThat(Api.get(mission + "/export/notes?format=gpx").get("warnings"))
                .isEmpty();
        assertThat(Api.get(mission + "/export/notes?format=gpx&version=1")
                        .at("/warnings/0")
                        .asText())
                .contains("has changed");
    }

    @Test
    void heightsFollowARegionsTerrainOnceItHasSome() {
        given().multiPart("file", "slope.osm", GeofabrikMirror.townOsm()).post("/api/regions");
        await().atMost(Api.PATIENCE)
                .until(() -> Api.get("/api/regions").findParents("name").stream()
                        .anyMatch(region -> region.get("name").asText().equals("slope")
                                && region.get("state").asText().equals("ready")));
        String mission = Api.create("""
                {"base": [20.005, 10], "region": "slope", "fleet": %s, "tasks": [{"id": "t", "at": [20.02, 10.004]}]}""".formatted(Api.FLEET));
        Api.plan(mission);
        assertThat(Api.get(mission + "/export/notes").get("warnings").toString())
                .contains("terrain is unknown");
        assertThat(Api.get(mission + "/profiles?stop=1")
                        .at("/items/0/points/0/groundM")
                        .isNull())
                .isTrue();
        assertProblem(given().multiPart("file", "N00E000.hgt", new byte[10]).post(TERRAIN), 400, "N00E000.hgt");

        JsonNode tiles = Api.get(TERRAIN).get("missing");
        try {
            tiles.forEach(tile -> given().multiPart("file", tile.asText() + ".hgt", slope())
                    .post(TERRAIN)
                    .then()
                    .statusCode(201));
            assertThat(Api.get(TERRAIN).get("missing")).isEmpty();
            assertThat(Api.get(mission + "/export/notes").get("warnings").toString())
                    .doesNotContain("unknown");
            JsonNode profile = Api.get(mission + "/profiles?stop=1&clearanceM=70&ceilingM=110")
                    .at("/items/0");
            assertThat(profile.get("terrainKnown").asBoolean()).isTrue();
            assertThat(profile.get("leastAboveGroundM").asDouble()).isGreaterThanOrEqualTo(70);
            assertThat(profile.get("mostAboveGroundM").asDouble()).isLessThanOrEqualTo(110);

            // The second is merged into the tile that the first has made.
            for (String name : new String[] {"terrain.tif", "copernicus.tif"}) {
                given().multiPart("file", new File("src/test/resources/terrain", name))
                        .post(TERRAIN)
                        .then()
                        .statusCode(201);
            }
            assertThat(Api.get(TERRAIN).get("tiles").toString()).contains("N42E001");
        } finally {
            tiles.forEach(tile -> given().delete(TERRAIN + "/" + tile.asText()));
            given().delete(TERRAIN + "/N42E001");
        }
        assertThat(Api.get(TERRAIN).get("tiles")).isEmpty();
        given().delete(mission);
        given().delete("/api/regions/slope").then().statusCode(204);
    }
}
