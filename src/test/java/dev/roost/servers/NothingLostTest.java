package dev.roost.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.roost.testing.Remote;
import dev.roost.testing.RoostProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SIGKILL for PostgreSQL and then for Roost, in the middle of writes, of planning and of running missions. */
class NothingLostTest {
    private static final String PLANE = """
            {"crs": "plane", "base": [0, 0], "parking": [{"id": "p", "at": [9000, 0]}],
             "fleet": {"drones": 2, "droneSpeedMps": 10, "rangeM": 5000, "truckSpeedMps": 15},
             "tasks": [{"id": "first", "at": [9000, 2000]}]}""";

    @TempDir
    Path folder;

    private final List<RoostProcess> started = new ArrayList<>();
    private volatile Remote server;

    @AfterEach
    void stopAll() {
        started.forEach(RoostProcess::close);
    }

    @Test
    void everyAcknowledgedTaskIsThereOnceAndTheMissionsGoOn() throws IOException {
        RoostProcess first = serve();
        String draft = planned(PLANE);
        String rehearsal = planned(PLANE);
        server.post(rehearsal + "/start", "{\"speed\": 1}");
        String field = planned(PLANE);
        server.post(field + "/start", "{}");
        String searched = "/api/missions/"
                + server.get("/api/missions?q=demo").at("/items/0/id").asText();
        server.post(searched + "/search", "{\"seconds\": 600}");

        Map<String, List<Operator>> operators = Map.of(
                draft, List.of(operator("one", draft), operator("two", draft)),
                rehearsal, List.of(operator("three", rehearsal)),
                field, List.of(operator("four", field)));
        List<Operator> all = operators.values().stream().flatMap(List::stream).toList();
        all.forEach(operator -> operator.awaitMore(5));
        killPostgres();
        all.forEach(operator -> operator.awaitMore(5));
        assertThat(all.stream().flatMap(operator -> operator.refusals.stream())).containsOnly("503 [5]");
        assertThat(first.err()).content().contains("The database is away").doesNotContain("\tat ");

        first.kill();
        RoostProcess second = serve();
        all.forEach(operator -> operator.awaitMore(5));
        all.forEach(Operator::close);

        operators.forEach((mission, team) -> {
            assertThat(server.scenario(mission).tasks().stream()
                            .skip(1)
                            .map(task -> task.attributes().get("key")))
                    .containsExactlyInAnyOrderElementsOf(team.stream()
                            .flatMap(one -> one.acknowledged.stream())
                            .toList());
            assertThat(server.checkedPlan(mission).unserved()).isEmpty();
        });
        await().atMost(Remote.PATIENCE)
                .until(() -> Files.readString(second.err()).contains("planning job of " + searched.split("/")[3]));
        assertThat(server.get(searched).at("/planning/state").asText()).isEqualTo("working");
        server.text("DELETE", searched + "/search", "");
        server.checkedPlan(searched);
        assertThat(server.get(field).get("status").asText()).isEqualTo("running");
        server.post(rehearsal + "/speed", "{\"speed\": 3600}");
        server.until(rehearsal, "/status", "completed");
        assertThat(second.err()).content().doesNotContain("WARN", "ERROR");
    }

    private RoostProcess serve() throws IOException {
        Map<String, String> settings = Map.of("ROOST_SEARCH_SECONDS", "0.1", "ROOST_JOBS_HEARTBEAT", "400ms");
        RoostProcess roost = RoostProcess.serve(folder, settings, "--data", "data");
        started.add(roost);
        server = Remote.of(roost);
        return roost;
    }

    private String planned(String scenario) {
        String mission = server.create(scenario);
        server.checkedPlan(mission);
        return mission;
    }

    private Operator operator(String name, String mission) {
        return new Operator(name, mission, () -> server);
    }

    /** Every process at once, as a power cut would. */
    private void killPostgres() throws IOException {
        String pid = Files.readAllLines(folder.resolve("data/database/postmaster.pid"))
                .get(0);
        ProcessHandle postmaster = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        List<ProcessHandle> backends = postmaster.descendants().toList();
        postmaster.destroyForcibly();
        backends.forEach(ProcessHandle::destroyForcibly);
    }
}
