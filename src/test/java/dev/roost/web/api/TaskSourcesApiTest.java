package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.model.Position;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskSourcesApiTest {
    private static Response send(String path, String content, Map<String, String> options) {
        RequestSpecification form = given().multiPart("file", "masts.csv", content.getBytes(UTF_8));
        options.forEach(form::multiPart);
        return form.post(path);
    }

    private static JsonNode preview(String mission, String content, Map<String, String> options) {
        Response response = send(mission + "/tasks/preview", content, options);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        return Api.tree(response.asString());
    }

    @Test
    void aPreviewStoresNothingAndTheUploadAddsJustWhatItShowed() {
        String mission = Api.earthMission("Preview", 10, 50);
        String file = "id,lat,lon\na,50.002,10\nb,50.002,10\nc,50.01,10\nd,none,10\ne,40,10\n";
        Map<String, String> fixes = Map.of("skipFar", "true", "skipDuplicates", "true");

        JsonNode read = preview(mission, file, Map.of());
        assertThat(read.at("/layout/chosen/x").asText()).isEqualTo("lon");
        assertThat(read.findValuesAsText("sameAs")).containsExactly("line 2", "the mission's task t1");
        assertThat(read.findValuesAsText("far")).containsExactly("false", "false", "false", "true");
        assertThat(read.at("/skipped/0/where").asText()).isEqualTo("line 5");
        assertThat(preview(mission, file, fixes).findValuesAsText("taken"))
                .containsExactly("true", "false", "false", "false");
        assertThat(Api.taskIds(mission)).containsExactly("t1");

        assertThat(Api.tree(send(mission + "/tasks", file, fixes).asString()).get("skipped"))
                .hasSize(4);
        assertThat(Api.taskIds(mission)).containsExactly("t1", "a");
    }

    @Test
    void aPreviewAsksForWhatItCannotKnowAndOffersASwap() {
        String mission = Api.earthMission("Choices", 10, 50);
        String grid = "easting,northing\n571666,5539110\n";
        assertThat(preview(mission, grid, Map.of()).at("/needs/choice").asText())
                .isEqualTo("crs");
        assertThat(preview(mission, grid, Map.of("crs", "EPSG:25832")).findValuesAsText("far"))
                .containsExactly("false");

        String swapped = "id,lat,lon,tag\nx,10,50.003,M-1\n";
        assertThat(preview(mission, swapped, Map.of()).get("looksSwapped").asBoolean())
                .isTrue();
        send(mission + "/tasks", swapped, Map.of("swap", "true", "columns", "{\"id\": \"tag\"}"))
                .then()
                .statusCode(201);
        assertThat(Api.scenario(mission).tasks())
                .anyMatch(task -> task.id().equals("M-1") && task.at().equals(new Position(10, 50.003)));
        assertProblem(send(mission + "/tasks/preview", swapped, Map.of("swap", "yes")), 400, "neither true nor false");
    }

    @Test
    void aDrawnLineOrAreaGivesTasksAtItsSpacing() {
        String mission = Api.planeMission();
        String line = "{\"line\": [[9000, 0], [9250, 0]], \"spacingM\": 100, \"dwellS\": 5}";
        assertThat(Runs.post(mission + "/tasks/drawn/preview", line).get("items"))
                .hasSize(4);
        assertThat(Api.taskIds(mission)).hasSize(3);

        assertThat(Runs.post(mission + "/tasks/drawn", line).get("added")).hasSize(4);
        assertThat(Api.scenario(mission).tasks().get(6).dwellS()).isEqualTo(5);
        String area = "{\"polygon\": [[[0, 0], [300, 0], [300, 200], [0, 200]]], \"spacingM\": %s}";
        assertThat(Runs.post(mission + "/tasks/drawn", area.formatted(100)).get("added"))
                .hasSize(6);
        assertProblem(json(area.formatted(1)).post(mission + "/tasks/drawn"), 400, "choose a spacing of 2 m");
    }
}
