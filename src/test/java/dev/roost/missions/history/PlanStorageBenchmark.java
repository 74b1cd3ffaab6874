package dev.roost.missions.history;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.lessThan;

import dev.roost.formats.ScenarioWriter;
import dev.roost.missions.store.Sql;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.roads.demo.Demo;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Rehearses the demo, adds tasks one by one until it has been replanned 1,000 times, and weighs what is stored. */
@QuarkusTest
class PlanStorageBenchmark {
    private static final int REPLANS = Integer.getInteger("replans", 1000);
    private static final double MB = 1e6;

    /** The bytes of every drive's and sortie's path, times and tasks, and of every stop. */
    private static final String PARTS = """
            with part as (
                select id, pg_column_size(path) + pg_column_size(elapsed_s) as bytes from drive where mission_id = '%1$s'
                union all
                select id, pg_column_size(path) + pg_column_size(elapsed_s) + pg_column_size(tasks)
                from sortie where mission_id = '%1$s'
                union all
                select id, pg_column_size(at) from stop where mission_id = '%1$s')
            """;

    private static final String ON_DISK = """
            select sum(pg_total_relation_size(name))
            from unnest('{drive, sortie, stop, unserved_list, plan_version, plan_schedule}'::regclass[]) name""";

    @Test
    void aThousandVersionsShareTheirGeometry() {
        Scenario demo = Demo.scenario();
        long diskBefore = number(ON_DISK);
        UUID id = UUID.fromString(
                post("/api/missions", ScenarioWriter.toJson(demo).toString())
                        .extract()
                        .path("id"));
        String mission = "/api/missions/" + id;
        awaitPlan(id);
        post(mission + "/start", Map.of("speed", 30));
        Random random = new Random(1);
        int added = 0;
        for (; versions(id) <= REPLANS; added++) {
            Position near =
                    demo.tasks().get(random.nextInt(demo.tasks().size())).at();
            List<Double> at = List.of(near.x() + random.nextGaussian() / 300, near.y() + random.nextGaussian() / 400);
            post(mission + "/tasks", List.of(Map.of("at", at)));
            awaitPlan(id);
            if (added % 100 == 99) {
                weigh(id, added + 1, diskBefore);
            }
        }
        post(mission + "/abort", "");
        assertThat(weigh(id, added, diskBefore)).isLessThan(0.1);
    }

    /** Prints the sizes, and returns the geometry's as a share of whole copies. */
    private static double weigh(UUID id, int added, long diskBefore) {
        String parts = PARTS.formatted(id);
        long stored = number(parts + "select sum(bytes) from part");
        long asCopies = number(parts + """
                select sum(bytes) from plan_schedule, unnest(drive_ids || sortie_ids || stop_ids) used (part_id), part
                where part.id = part_id""");
        long onDisk = number(ON_DISK) - diskBefore;
        System.out.printf(
                "%d tasks and %d added, %d versions: geometry %.2f MB, as whole copies %.1f MB (%.0f copies' worth);"
                        + " on disk with schedules and indexes %.1f MB%n",
                Demo.scenario().tasks().size(),
                added,
                versions(id),
                stored / MB,
                asCopies / MB,
                (double) versions(id) * stored / asCopies,
                onDisk / MB);
        return (double) stored / asCopies;
    }

    private static void awaitPlan(UUID id) {
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(10))
                .until(() -> number("""
                        select count(*) from mission m join plan_version v on v.mission_id = m.id
                        where m.id = '%s' and v.version = m.last_version and v.revision >= m.wanted_revision""".formatted(id)) > 0);
    }

    private static long versions(UUID id) {
        return number("select last_version from mission where id = '" + id + "'");
    }

    private static long number(String sql) {
        return QuarkusTransaction.requiringNew()
                .call(() -> Sql.list(sql, row -> row.getLong(1)).get(0));
    }

    private static ValidatableResponse post(String path, Object body) {
        return given().contentType("application/json")
                .body(body)
                .post(path)
                .then()
                .statusCode(lessThan(300));
    }
}
