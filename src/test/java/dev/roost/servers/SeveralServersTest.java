package dev.roost.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.TestInstance.Lifecycle.PER_CLASS;

import dev.roost.formats.Json;
import dev.roost.model.Scenario;
import dev.roost.roads.demo.Demo;
import dev.roost.testing.GeofabrikMirror;
import dev.roost.testing.Remote;
import dev.roost.testing.RoostProcess;
import dev.roost.web.api.EventClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Real processes on one database: one that only serves, and one that also plans until it is killed. */
@TestInstance(PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SeveralServersTest {
    private static final String SEARCHING = "roost_jobs_running{queue=\"planning\"";
    private static final String TOWN = """
            {"base": [20.005, 10], "fleet": {"drones": 2, "droneSpeedMps": 10, "rangeM": 5000},
             "tasks": [{"id": "t1", "at": [20.008, 10.003]}]}""";

    private ServerGroup group;
    private RoostProcess frontProcess;
    private RoostProcess plannerProcess;
    private Remote front;
    private Remote planner;

    /** At the same moment on an empty database, so that both try to migrate it and to add the demo. */
    @BeforeAll
    void startTwo(@TempDir Path folder) throws IOException {
        group = new ServerGroup(folder, Map.of("ROOST_SEARCH_SECONDS", "0.1", "ROOST_JOBS_HEARTBEAT", "400ms"));
        frontProcess = group.start("--no-worker");
        plannerProcess = group.start();
        front = Remote.of(frontProcess);
        planner = Remote.of(plannerProcess);
    }

    @AfterAll
    void stopAll() {
        group.close();
    }

    @Test
    @Order(1)
    void bothOfferTheOneDemo() {
        assertThat(front.get("/api/missions").get("items")).hasSize(1);
        assertThat(front.get("/api/regions/demo/map")).isEqualTo(planner.get("/api/regions/demo/map"));
    }

    @Test
    @Order(2)
    void aRegionAndItsTerrainAddedOnOneAreUsableOnTheOther() throws Exception {
        try (EventClient regions = new EventClient(front.address().resolve("/api/regions/events"))) {
            front.upload("/api/regions", "town.osm", GeofabrikMirror.townOsm());
            regions.until(
                    event -> event.data().contains("town") && !event.data().contains("importing"));
        }
        byte[] tenMetresUp = new byte[1201 * 1201 * 2];
        IntStream.range(0, tenMetresUp.length / 2).forEach(i -> tenMetresUp[2 * i + 1] = 10);
        planner.upload("/api/regions/town/terrain", "N10E020.hgt", tenMetresUp);

        String mission = front.create(TOWN);

        assertThat(front.checkedPlan(mission).unserved()).isEmpty();
        assertThat(front.get("/api/regions/town/terrain").at("/tiles/0").asText())
                .isEqualTo("N10E020");
        assertThat(planner.status("DELETE", "/api/regions/town")).isEqualTo(409);
        front.text("DELETE", mission, "");
        planner.text("DELETE", "/api/regions/town", "");
        await().atMost(Remote.PATIENCE).until(() -> front.status("GET", "/api/regions/town/map") == 404);
    }

    @Test
    @Order(3)
    void aTaskAddedOnOneAppearsInAStreamOnTheOther() throws Exception {
        Scenario demo = Demo.scenario();
        String mission = planner.create(demo.withTasks(demo.tasks().subList(1, 5)));
        planner.checkedPlan(mission);
        try (EventClient stream = new EventClient(front.address().resolve(mission + "/events"))) {
            planner.post(mission + "/tasks", lateTask());

            stream.until("mission", "Task late added");
            stream.until("plan", "Task late added");
        }
    }

    @Test
    @Order(4)
    void aSearchIsStoppedFromAnotherServer() {
        String mission = searching();

        front.text("DELETE", mission + "/search", "");

        front.checkedPlan(mission);
        assertThat(planner.metric("roost_planning_seconds_count{stage=\"search\""))
                .isPositive();
    }

    @Test
    @Order(5)
    void whenThePlanningServerIsKilledAWorkerFinishes() throws IOException {
        String mission = searching();
        assertThat(plannerProcess.err()).content().doesNotContain("WARN", "ERROR");
        RoostProcess workerProcess = group.start("--worker");
        Remote worker = Remote.of(workerProcess);
        assertThat(worker.metric(SEARCHING)).isZero();

        plannerProcess.kill();
        front.post(mission + "/tasks", lateTask());
        front.post(mission + "/compare", "{\"seconds\": 0.05}");

        assertThat(front.checkedPlan(mission).sorties())
                .anyMatch(sortie -> sortie.tasks().contains("late"));
        front.until(mission + "/compare", "/state", "done");
        assertThat(workerProcess.err())
                .content()
                .contains("Taking over the planning job")
                .doesNotContain("WARN", "ERROR");
        assertThat(frontProcess.err()).content().doesNotContain("WARN", "ERROR");
        assertThat(worker.status("GET", "/api/missions")).isEqualTo(404);

        workerProcess.close();
        front.post(mission + "/search", "{}");
        assertThat(front.metric("roost_jobs_waiting{queue=\"planning\"")).isEqualTo(1);
    }

    /** A planned mission on which the planning server is searching. */
    private String searching() {
        Scenario demo = Demo.scenario();
        String mission = front.create(demo.withTasks(demo.tasks().subList(0, 60)));
        front.checkedPlan(mission);
        await().atMost(Remote.PATIENCE).until(() -> planner.metric(SEARCHING) == 0);
        front.post(mission + "/search", "{\"seconds\": 600}");
        await().atMost(Remote.PATIENCE).until(() -> planner.metric(SEARCHING) == 1);
        return mission;
    }

    private static String lateTask() {
        return "[{\"id\": \"late\", \"at\": "
                + Json.position(Demo.scenario().tasks().get(0).at()) + "}]";
    }
}
