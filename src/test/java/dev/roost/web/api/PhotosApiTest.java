package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.FileLimits;
import dev.roost.missions.store.Sql;
import dev.roost.model.Task;
import dev.roost.testing.Jpeg;
import dev.roost.testing.Poles;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PhotosApiTest {
    private static final byte[] BETWEEN =
            Jpeg.at(Jpeg.offset(Poles.FIRST, 0, 44)).bytes();

    @Test
    void aPhotoIsKeptOnceWhetherItComesWholeOrCutOff() {
        String mission = Api.create(Poles.json(2, 30, "overhead"));
        Jpeg photo = Jpeg.at(Poles.FIRST).thumbnail(null);
        byte[] whole = photo.bytes();

        JsonNode first = add(mission, Arrays.copyOf(whole, 1100), new byte[] {1, 2});
        JsonNode again = add(mission, whole, Arrays.copyOf(whole, 8000));

        assertThat(first.get("skipped").toString()).contains("1.jpg", "not a JPEG");
        assertThat(first.at("/items/0/takenAt").asText()).isEqualTo("2026-05-04T09:00:00");
        assertThat(first.at("/items/0/thumbnail").asBoolean()).isFalse();
        assertThat(List.of(first.get("added").asInt(), again.get("added").asInt()))
                .containsExactly(1, 0);
        assertThat(Api.get(mission + "/photos").get("items").findValuesAsText("task"))
                .containsExactly("p0");
        given().get(mission + "/photos/" + first.at("/items/0/id").asText() + "/thumbnail")
                .then()
                .statusCode(200)
                .contentType("image/jpeg");
        assertThat(Runs.rows(mission, "name", "mission_event")).containsOnlyOnce("photos");
        assertThat(add(mission, Jpeg.picture(64, 64, 1), Jpeg.picture(64, 64, 2))
                        .get("added")
                        .asInt())
                .as("two pictures without any tags")
                .isEqualTo(2);
    }

    @Test
    void aDoubtfulPhotoCountsOnceItIsMovedAndMatchesFollowTheTasks() {
        String mission = Api.create(Poles.json(3, 30, "overhead"));
        JsonNode photo = add(mission, BETWEEN).at("/items/0");
        String path = mission + "/photos/" + photo.get("id").asText();
        assertThat(photo.get("doubtful").asBoolean()).isTrue();
        assertThat(states(mission)).containsOnly("lacking");

        json("{\"task\": \"p2\"}").patch(path).then().statusCode(200);
        add(mission, BETWEEN, Jpeg.at(Poles.FIRST).bytes());
        assertThat(states(mission)).containsExactly("complete", "lacking", "complete");

        Runs.post(mission + "/tasks/remove", "{\"ids\": [\"p2\"]}");
        assertThat(states(mission)).containsExactly("complete", "complete");
        assertThat(Runs.rows(mission, "task_id", "photo")).containsExactlyInAnyOrder("p0", "p1");

        assertProblem(json("{\"task\": \"p2\"}").patch(path), 400, "no task \"p2\"");
        Runs.post(mission + "/photos/remove", "{\"ids\": [" + photo.get("id") + "]}");
        assertProblem(json("{\"task\": null}").patch(path), 404, "no photo");
    }

    @Test
    void aRunningMissionFliesAgainForWhatIsMissingAndHistoryKeepsBothVisits() {
        String mission = Api.create(Poles.json(2, 30, "around"));
        List<Task> poles = Api.scenario(mission).tasks();
        Api.settled(mission);
        Runs.post(mission + "/start", "{}");
        assertProblem(given().post(mission + "/photos/reflight"), 409, "no task lacks shots");
        land(mission, 1);
        add(
                mission,
                IntStream.range(0, 9)
                        .mapToObj(i -> Jpeg.shot(poles.get(i / 5), i % 5, 10 * i))
                        .toArray(byte[][]::new));
        assertThat(states(mission)).containsExactly("complete", "lacking");

        JsonNode planned = Runs.post(mission + "/photos/reflight", "");

        assertThat(planned.get("mission").asText()).isEqualTo(Api.id(mission).toString());
        assertThat(Api.visited(Runs.latest(mission))).containsExactlyInAnyOrder("p0", "p1", "p1 (re-flight)");
        assertThat(Api.scenario(mission).tasks().get(2).heightM()).isEqualTo(10);
        assertThat(states(mission)).containsExactly("complete", "planned");
        assertProblem(given().post(mission + "/photos/reflight"), 409, "planned already");

        land(mission, 2);
        add(mission, Jpeg.shot(poles.get(1), 4, 900));

        assertThat(states(mission)).containsExactly("complete", "complete");
        assertThat(Api.get("/api/history/visits?q=Poles").get("items"))
                .filteredOn(visit -> visit.get("mission").equals(planned.get("mission")))
                .hasSize(3)
                .allMatch(visit -> visit.at("/photos/count").asInt() == 5
                        && visit.at("/photos/thumbnails").size() == 5);
        assertThat(given().get(mission + "/photos/report").asString().lines().skip(1))
                .hasSize(2)
                .allMatch(row ->
                        row.matches("p[01],,.*,complete,20.*Z,2026-05-04T09:00:[05]0,5,5,(\\d.jpg( \\| )?){5},"));
        assertThat(Api.taskIds("/api/missions/"
                        + Runs.post(mission + "/copy", "").get("id").asText()))
                .containsExactly("p0", "p1");
    }

    @Test
    void anEndedMissionTakesPhotosAndFliesAgainAsANewOne() {
        String mission = Api.create(Poles.json(3, 30, "overhead"));
        Api.settled(mission);
        Runs.post(mission + "/start", "{}");
        Runs.post(mission + "/abort", "");
        add(mission, Jpeg.at(Poles.FIRST).bytes());

        List<String> made = Api.together(
                2,
                i -> json("{\"tasks\": [\"p0\", \"p2\"]}")
                        .header("Idempotency-Key", "once")
                        .post(mission + "/photos/reflight")
                        .path("mission"));

        assertThat(made.get(0)).isEqualTo(made.get(1));
        assertThat(Api.visited(Api.plan("/api/missions/" + made.get(0)))).containsExactly("p2");
        assertThat(Api.scenario("/api/missions/" + made.get(0)).tasks())
                .containsExactly(Api.scenario(mission).tasks().get(2));
    }

    @Test
    void whatCannotBeTakenIsRefusedAndNothingIsStored() {
        String mission = Api.create(Poles.json(1, 30, "none"));
        assertProblem(send(mission, new byte[] {1}), 400, "0.jpg: it is not a JPEG");
        assertProblem(given().multiPart("other", "x").post(mission + "/photos"), 400, "no file");
        assertProblem(send(Api.planeMission(), BETWEEN), 400, "on a plane");
        String photo = add(mission, Jpeg.at(null).bytes()).at("/items/0/id").asText();
        assertProblem(
                given().multiPart("file", "t.jpg", new byte[] {'<', 's', 'v', 'g'})
                        .put(mission + "/photos/" + photo + "/thumbnail"),
                400,
                "must be a whole JPEG");
        QuarkusTransaction.requiringNew().run(() -> Sql.update("""
                insert into photo (mission_id, id, tags_digest, name, camera, placed)
                select ?, gen_random_uuid(), gen_random_uuid(), '', '', true from generate_series(2, ?)""", Api.id(mission), FileLimits.PHOTOS.most()));

        assertProblem(send(mission, BETWEEN), 400, FileLimits.PHOTOS.what());

        assertThat(Runs.rows(mission, "1", "photo")).hasSize(FileLimits.PHOTOS.most());
        given().delete(mission).then().statusCode(204);
    }

    private static void land(String mission, int sortie) {
        Runs.post(
                mission + "/reports", "{\"type\": \"landed\", \"stop\": 1, \"drone\": 1, \"sortie\": " + sortie + "}");
        Api.settled(mission);
    }

    private static List<String> states(String mission) {
        return Api.get(mission + "/photos").get("tasks").findValuesAsText("state");
    }

    private static JsonNode add(String mission, byte[]... files) {
        Response response = send(mission, files);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(201);
        return Api.tree(response.asString());
    }

    private static Response send(String mission, byte[]... files) {
        RequestSpecification form = given();
        for (int i = 0; i < files.length; i++) {
            form.multiPart("file", i + ".jpg", files[i]);
        }
        return form.post(mission + "/photos");
    }
}
