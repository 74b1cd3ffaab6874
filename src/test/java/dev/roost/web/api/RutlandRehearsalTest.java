package dev.roost.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.formats.Json;
import dev.roost.missions.regions.RegionCache;
import dev.roost.model.Position;
import dev.roost.testing.SharedData;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RutlandRehearsalTest {
    @Inject
    RegionCache regions;

    /** The clock really runs, at its fastest, while the changes are planned. */
    @Test
    void withChangesOnTheWayItPassesTheIndependentChecker() throws Exception {
        Path checker = SharedData.path("check_plan.py");
        try (Rutland rutland = Rutland.open(regions)) {
            String mission = rutland.mission();
            Api.settled(mission);
            Runs.post(mission + "/start", "{\"speed\": 3600}");
            Runs.post(mission + "/tasks/random", "{\"count\": 20, \"batches\": 3, \"everyS\": 15000}");
            for (Position at : rutland.placesForTasks(4)) {
                Runs.post(mission + "/tasks", "[{\"at\": " + at + "}]");
                Api.settled(mission);
            }
            Runs.post(mission + "/drones/2/lose", "");
            assertThat(Runs.completed(mission).at("/plan/fromS").asDouble()).isGreaterThanOrEqualTo(30_000);

            Path scenario =
                    Files.write(Files.createTempFile("scenario", ".json"), Json.bytes(Api.get(mission + "/scenario")));
            Path plan = Files.write(Files.createTempFile("plan", ".json"), Json.bytes(Api.get(mission + "/plan")));
            Process check = new ProcessBuilder(
                            "python3", checker.toString(), scenario.toString(), plan.toString(), "--flown")
                    .redirectErrorStream(true)
                    .start();
            String verdict = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Files.delete(scenario);
            Files.delete(plan);
            assertThat(verdict).startsWith("valid: ");
            assertThat(Runs.rows(mission, "task_id", "visit"))
                    .containsExactlyInAnyOrderElementsOf(Api.visited(Api.plan(mission)));
        }
    }
}
