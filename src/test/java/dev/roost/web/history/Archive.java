package dev.roost.web.history;

import static io.restassured.RestAssured.given;

import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.missions.store.Sql;
import dev.roost.model.Position;
import dev.roost.model.Task;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.restassured.path.json.JsonPath;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;

/** Stores missions as if they had been run long ago, which no route can do, and deletes them after the test. */
final class Archive {
    private final List<UUID> stored = new ArrayList<>();

    /** Task {@code i} is visited {@code i} minutes after the start, by drone 1 or 2 in turn, or else left unserved. */
    UUID ran(String name, String mode, String start, Position base, List<Task> tasks, Predicate<Task> isVisited) {
        UUID id = draft(name, base, tasks);
        OffsetDateTime startedAt = OffsetDateTime.parse(start);
        String[] visited = tasks.stream().filter(isVisited).map(Task::id).toArray(String[]::new);
        QuarkusTransaction.requiringNew().run(() -> {
            Sql.update(
                    "update mission set status = 'COMPLETED', mode = ?, started_at = ?, ended_at = ? where id = ?",
                    mode,
                    startedAt,
                    startedAt.plusMinutes(tasks.size()),
                    id);
            Sql.update("""
                    insert into visit (mission_id, task_id, drone, stop, at, at_s, visited_at, rehearsed)
                    select mission_id, id, 1 + ordinal % 2, 1, at, 60 * ordinal, ? + ordinal * interval '1 min', ?
                    from task where mission_id = ? and id = any(?::text[])""", startedAt, mode.equals("REHEARSAL"), id, visited);
            Sql.update("""
                    insert into unserved_task (mission_id, task_id, at, reason, detail)
                    select mission_id, id, at, 'out-of-range', 'too far' from task
                    where mission_id = ? and id <> all(?::text[])""", id, visited);
        });
        return id;
    }

    UUID draft(String name, Position base, List<Task> tasks) {
        String scenario = """
                {"name": %s, "base": [%s, %s], "parking": [], "tasks": [],
                 "fleet": {"drones": 2, "droneSpeedMps": 10, "rangeM": 5000, "truckSpeedMps": 15}}""".formatted(Json.MAPPER.valueToTree(name), base.x(), base.y());
        UUID id = QuarkusTransaction.requiringNew()
                .call(() -> ScenarioStore.create(
                                ScenarioReader.read(Json.parse(scenario)).withTasks(tasks), null)
                        .id);
        stored.add(id);
        return id;
    }

    void clear() {
        QuarkusTransaction.requiringNew().run(() -> MissionEntity.delete("id in ?1", stored));
    }

    static JsonPath search(String list, String name, String value, Object... more) {
        return given().queryParams(name, value, more)
                .get("/api/history/" + list)
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200)
                .extract()
                .jsonPath();
    }
}
