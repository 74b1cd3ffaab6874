package dev.roost.web.api;

import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.Sql;
import dev.roost.model.Plan;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.List;

/** Running missions, as a client sees them. */
final class Runs {
    private Runs() {}

    /** Two stops, 600 s of driving apart. At each, both drones fly one task for 400 s. The truck is home at 3,200 s. */
    static String twoStops() {
        String mission = Api.create("""
                {"name": "Two stops", "crs": "plane", "base": [0, 0], "fleet": %s,
                 "parking": [{"id": "near", "at": [9000, 0]}, {"id": "far", "at": [18000, 0]}],
                 "tasks": [{"id": "n1", "at": [9000, 2000]}, {"id": "n2", "at": [9000, -2000]},
                           {"id": "f1", "at": [18000, 2000]}, {"id": "f2", "at": [18000, -2000]}]}""".formatted(Api.FLEET));
        Api.settled(mission);
        return mission;
    }

    static JsonNode post(String path, String body) {
        Response response = json(body).post(path);
        assertThat(response.statusCode()).as(response.asString()).isBetween(200, 202);
        return Api.tree(response.asString());
    }

    /** Answers with the progress. */
    static JsonNode undo(String mission, String report) {
        Response response = given().delete(mission + "/reports/" + report);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        return Api.tree(response.asString());
    }

    /** A paused rehearsal. */
    static String rehearsed(String mission) {
        post(mission + "/start", "{\"speed\": 1}");
        post(mission + "/pause", "");
        Api.settled(mission);
        return mission;
    }

    /** Sets the clock as if the time had passed, whether or not a server was there to see it. */
    static void skipTo(String mission, double timeS) {
        QuarkusTransaction.requiringNew().run(() -> {
            MissionEntity.lockedForChange(Api.id(mission));
            Sql.update("update run set clock_s = ? where id = ?", timeS, Api.id(mission));
        });
    }

    static JsonNode completed(String mission) {
        post(mission + "/resume", "");
        return await().atMost(Api.PATIENCE)
                .pollInterval(Duration.ofMillis(50))
                .until(
                        () -> {
                            skipTo(mission, 1e8);
                            return Api.get(mission);
                        },
                        summary -> summary.get("status").asText().equals("completed"));
    }

    /** The latest plan once planning has ended, unchecked. */
    static Plan latest(String mission) {
        assertThat(Api.settled(mission).get("planning")).isEqualTo(Api.tree("{\"state\": \"idle\"}"));
        return PlanReader.read(Json.bytes(Api.get(mission + "/plan")));
    }

    /** Their kinds, once planning has ended. */
    static List<String> warnings(String mission) {
        latest(mission);
        return Api.get(mission).at("/plan/warnings").findValuesAsText("kind");
    }

    static List<String> reasons(String mission) {
        return Api.get(mission + "/plans").findValuesAsText("reason");
    }

    /** One text for each of the mission's rows in a table. */
    static List<String> rows(String mission, String columns, String table) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Sql.list(
                        "select concat_ws(' ', " + columns + ") from " + table + " where mission_id = ?",
                        row -> row.getString(1),
                        Api.id(mission)));
    }
}
