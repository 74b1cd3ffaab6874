package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.nullValue;

import dev.roost.formats.Json;
import dev.roost.model.Position;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.roads.demo.Demo;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TasksApiTest {
    private static final String ONE_TASK = "[{\"at\": [9500, 500]}]";

    @Test
    void addedTasksGetIdsAndAPlaceInThePlan() {
        String mission = Api.planeMission();

        json("[{\"at\": [9500, 0]}, {\"id\": \"task-4\", \"at\": [9600, 0]}, {\"id\": \"task-7\", \"at\": [9700, 0]}]")
                .post(mission + "/tasks")
                .then()
                .statusCode(201)
                .body("added", contains("task-5", "task-4", "task-7"), "skipped", empty());
        json(ONE_TASK).post(mission + "/tasks").then().body("added", contains("task-8"));

        assertThat(Api.visited(Api.plan(mission)))
                .containsExactlyInAnyOrder("t1", "t2", "task-4", "task-5", "task-7", "task-8");
    }

    @Test
    void aBatchWithOneBadTaskAddsNone() {
        String mission = Api.earthMission("Batch", -61, -30);
        String good = "[{\"id\": \"new\", \"at\": [-61, -30]}, ";

        assertProblem(json(good + "{\"id\": \"t1\", \"at\": [0, 0]}]").post(mission + "/tasks"), 409, "\"t1\"");
        assertProblem(json(good + "{\"id\": \"new\", \"at\": [0, 0]}]").post(mission + "/tasks"), 400, "used twice");
        assertProblem(json(good + "{\"at\": [0, 91]}]").post(mission + "/tasks"), 400, "[0, 91]");
        assertProblem(json(good + "{\"at\": [0]}]").post(mission + "/tasks"), 400, "[1].at");
        assertThat(Api.taskIds(mission)).containsExactly("t1");
    }

    @Test
    void concurrentEditsLoseNothing() {
        String mission = Api.planeMission();

        Api.together(12, i -> switch (i) {
            case 0 ->
                json("{\"dwellS\": 7}").patch(mission + "/tasks/t1").then().statusCode(200);
            case 1 ->
                json("{\"urgent\": true}").patch(mission + "/tasks/t1").then().statusCode(200);
            default -> json(ONE_TASK).post(mission + "/tasks").then().statusCode(201);
        });

        assertThat(Api.visited(Api.plan(mission))).hasSize(12).doesNotHaveDuplicates();
        assertThat(Api.scenario(mission).tasks().get(0))
                .isEqualTo(Task.of("t1", new Position(9000, 2000)).withDwellS(7).withUrgent(true));
        given().get(mission).then().body("revision", equalTo(13), "taskCount", equalTo(13));
    }

    @Test
    void aRepeatedRequestIsAnsweredTheSameAndAddsOnce() {
        String mission = Api.planeMission();

        List<String> answers = Api.together(
                6,
                i -> json(ONE_TASK)
                        .header("Idempotency-Key", "k")
                        .post(mission + "/tasks")
                        .then()
                        .statusCode(201)
                        .extract()
                        .asString());

        assertThat(answers).containsOnly("{\"added\":[\"task-4\"],\"skipped\":[]}");
        assertProblem(json("[]").header("Idempotency-Key", "k").post(mission + "/tasks"), 422, "different request");
        assertThat(Api.taskIds(mission)).hasSize(4);
        json("[]")
                .header("Idempotency-Key", "k")
                .post(Api.planeMission() + "/tasks")
                .then()
                .statusCode(201);
    }

    @Test
    void aCancelledTaskStaysOnRecordAndCanBeRestored() {
        String mission = Api.planeMission();

        given().delete(mission + "/tasks/t1").then().statusCode(204);
        given().delete(mission + "/tasks/t1").then().statusCode(204);

        assertThat(Api.plan(mission).unserved())
                .anyMatch(task -> task.task().equals("t1") && task.reason().equals(Unserved.CANCELLED));
        assertThat(Api.get(mission).get("revision").asInt()).isEqualTo(2);
        given().post(mission + "/tasks/t1/restore").then().statusCode(200).body("cancelledS", nullValue());
        assertThat(Api.visited(Api.plan(mission))).contains("t1");
        assertProblem(given().delete(mission + "/tasks/t9"), 404, "no task \"t9\"");
    }

    @Test
    void aRemovedTaskLeavesNoTraceButItsIdIsNotGivenAgain() {
        String mission = Api.planeMission();
        json(ONE_TASK).post(mission + "/tasks");

        json("{\"ids\": [\"task-4\", \"unknown\"]}")
                .post(mission + "/tasks/remove")
                .then()
                .body("removed", contains("task-4"));
        json(ONE_TASK).post(mission + "/tasks");

        assertThat(Api.taskIds(mission)).containsExactly("t1", "t2", "far", "task-5");
        assertThat(Api.get(mission).get("taskCount").asInt()).isEqualTo(4);
    }

    @Test
    void movingATaskReplansButLabellingItDoesNot() {
        String mission = Api.planeMission();

        json("{\"at\": [9000, 100]}").patch(mission + "/tasks/far").then().body("at", contains(9000, 100));
        assertThat(Api.plan(mission).unserved()).isEmpty();
        json("{\"attributes\": {\"zz\": \"1\", \"a\": \"2\"}}").patch(mission + "/tasks/far");

        given().get(mission).then().body("revision", equalTo(3), "planning.state", equalTo("idle"));
        assertThat(Api.scenario(mission).tasks().get(2).attributes().keySet()).containsExactly("zz", "a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a/b",
                "a/restore",
                "a//../b",
                "100%",
                "%2F",
                "a+b c",
                "a;b=c?d#e",
                "{x}\\",
                "塔 🗼",
                "from-osm",
                "remove"
            })
    void anyIdCanBeUsedInAUrl(String id) {
        String mission = missionWithTask(id);
        String path = mission + "/tasks/"
                + URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");

        given().urlEncodingEnabled(false).delete(path).then().statusCode(204);

        assertThat(Api.scenario(mission).tasks().get(3).cancelledS()).isZero();
        given().urlEncodingEnabled(false).post(path + "/restore").then().body("id", equalTo(id));
    }

    @Test
    void anIdOfDotsGoesInTheQuery() {
        String mission = missionWithTask("..");

        given().queryParam("task", "..").delete(mission + "/tasks/-").then().statusCode(204);

        assertThat(Api.scenario(mission).tasks().get(3).cancelledS()).isZero();
    }

    @Test
    void anUploadAddsWhatIsNewAndSaysWhatItSkipped() {
        String mission = Api.earthMission("Upload", -62, -30);
        String first = "id,lon,lat,name\n1,-62.001,-30,Pylône\n2,-62.002,-30,B\n3,,,lost\n";
        String second = "id,lon,lat\n1,-62.001,-30\n2,-62.005,-30\n";

        upload(mission, first).then().statusCode(201).body("added", contains("1", "2"), "skipped", hasSize(1));
        upload(mission, second).then().body("added", contains("2 (2)"), "skipped.where", contains("1"));
        upload(mission, second).then().body("added", empty(), "skipped", hasSize(2));

        Task pylon = Api.scenario(mission).tasks().get(1);
        assertThat(pylon.dwellS()).isEqualTo(20);
        assertThat(pylon.attributes()).containsEntry("name", "Pylône");
        assertProblem(given().multiPart("crs", "").post(mission + "/tasks"), 400, "no file");
        assertProblem(upload(Api.planeMission(), first), 400, "on a plane");
    }

    @Test
    void assetsAreTakenFromTheRegionsMapOnce() {
        String mission = Api.demoMission(1);
        Position first = Demo.scenario().tasks().get(0).at();
        String area = """
                {"polygon": [[[%s, %s], [%s, %2$s], [%3$s, %s], [%1$s, %4$s]]], "kinds": ["tower"], "dwellS": 45}""".formatted(first.x() - 0.02, first.y() - 0.02, first.x() + 0.02, first.y() + 0.02);

        List<String> added = json(area)
                .post(mission + "/tasks/from-osm")
                .then()
                .statusCode(201)
                .body("skipped", hasSize(1))
                .extract()
                .path("added");

        assertThat(added).hasSizeGreaterThan(2);
        assertThat(Api.scenario(mission).tasks().get(1).dwellS()).isEqualTo(45);
        json(area).post(mission + "/tasks/from-osm").then().body("added", empty());
        assertProblem(json(area.replace("tower", "tree")).post(mission + "/tasks/from-osm"), 400, "kinds[0]");
        assertProblem(json(area).post(Api.planeMission() + "/tasks/from-osm"), 409, "no region");
        assertProblem(
                json("{\"polygon\": [[[0, 0], [1, 1], [1, 0], [0, 1]]]}").post(mission + "/tasks/from-osm"),
                400,
                "cross itself");
    }

    private static String missionWithTask(String id) {
        String mission = Api.planeMission();
        json("[{\"id\": " + Json.MAPPER.valueToTree(id) + ", \"at\": [9000, 1]}]")
                .post(mission + "/tasks")
                .then()
                .statusCode(201);
        return mission;
    }

    private static Response upload(String mission, String csv) {
        return given().multiPart("file", "towers.csv", csv.getBytes(StandardCharsets.UTF_8))
                .multiPart("dwellS", "20")
                .post(mission + "/tasks");
    }
}
