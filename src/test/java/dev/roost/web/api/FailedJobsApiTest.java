package dev.roost.web.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.missions.jobs.JobQueue;
import dev.roost.missions.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Jobs that cannot succeed, on the real queues. JobRunnerTest has the counting. */
@QuarkusTest
class FailedJobsApiTest {
    @Test
    void aJobThatThrowsIsRecordedAsFailedThenShownAndARetryTriesAgain() {
        String mission = Runs.twoStops();
        UUID id = Api.id(mission);
        update("update task set dwell_s = -1 where mission_id = ?", id);

        Runs.post(mission + "/replan", "");

        await().atMost(Api.PATIENCE)
                .until(() ->
                        job(JobQueue.PLANNING, id, "last_failure is not null").equals(List.of(true)));
        JsonNode planning =
                afterThePauses(JobQueue.PLANNING, id, () -> Api.get(mission).get("planning"));
        assertThat(planning.get("detail").asText()).contains("tried 5 times", "dwellS");
        await().atMost(Api.PATIENCE)
                .until(() -> job(JobQueue.PLANNING, id, "true").isEmpty());

        update("update task set dwell_s = 0 where mission_id = ?", id);
        Runs.post(mission + "/replan", "");
        assertThat(Api.visited(Runs.latest(mission))).hasSize(4);
    }

    @Test
    void aComparisonThatThrowsIsShownAsFailedAndCanBeStartedAgain() {
        String mission = Runs.twoStops();
        UUID id = Api.id(mission);
        QuarkusTransaction.requiringNew().run(() -> {
            Sql.update("""
                    insert into comparison (mission_id, job, seconds, scenario, content) values (?, ?, 1, '{}',
                        '{"state": "working", "revision": 1, "done": 0, "of": 10, "strategies": [], "drones": []}')""", id, UUID.randomUUID());
            JobQueue.COMPARISON.add(id);
        });

        JsonNode comparison = afterThePauses(JobQueue.COMPARISON, id, () -> Api.get(mission + "/compare"));

        assertThat(comparison.get("detail").asText()).contains("tried 5 times");
        Runs.post(mission + "/compare", "{\"seconds\": 0.05}");
        await().atMost(Api.PATIENCE)
                .until(() -> Api.get(mission + "/compare").get("state").asText().equals("done"));
    }

    @Test
    void anImportWhoseThirdWorkerHasDiedIsShownAsFailed() {
        UUID id = UUID.randomUUID();
        QuarkusTransaction.requiringNew().run(() -> {
            Sql.update("insert into region_import (id, name, step, share) values (?, 'deadly', 'Reading', 0)", id);
            Sql.update("""
                    insert into import_job (task_name, task_instance, execution_time, picked, picked_by, last_heartbeat,
                        attempts, unfinished)
                    values ('import', ?, now(), true, 'a dead server', now() - interval '1 hour', 3, 3)""", id.toString());
        });

        JsonNode region = afterThePauses(
                JobQueue.IMPORT,
                id,
                () -> Api.get("/api/regions").findParents("name").stream()
                        .filter(item -> item.get("name").asText().equals("deadly"))
                        .findFirst()
                        .orElseThrow());

        given().delete("/api/regions/deadly").then().statusCode(204);
        assertThat(region.get("detail").asText()).contains("3 times", "memory");
    }

    /** Cuts the job's pauses short until its subject has failed. */
    private static JsonNode afterThePauses(JobQueue queue, UUID subject, Supplier<JsonNode> shown) {
        return await().atMost(Api.PATIENCE)
                .until(
                        () -> {
                            update(
                                    "update " + queue.table() + " set execution_time = now() - interval '1 minute', "
                                            + "picked = false where task_instance = ? and not picked",
                                    subject.toString());
                            return shown.get();
                        },
                        json -> json.get("state").asText().equals("failed"));
    }

    private static List<Boolean> job(JobQueue queue, UUID subject, String condition) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Sql.list(
                        "select " + condition + " from " + queue.table() + " where task_instance = ?",
                        row -> row.getBoolean(1),
                        subject.toString()));
    }

    private static void update(String sql, Object key) {
        QuarkusTransaction.requiringNew().run(() -> Sql.update(sql, key));
    }
}
