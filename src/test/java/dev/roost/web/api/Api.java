package dev.roost.web.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.formats.ScenarioReader;
import dev.roost.formats.ScenarioWriter;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.roads.demo.Demo;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The API as a client sees it. */
final class Api {
    static final Duration PATIENCE = Duration.ofSeconds(60);
    static final String FLEET = """
            {"drones": 2, "droneSpeedMps": 10, "rangeM": 5000, "truckSpeedMps": 15}""";

    private Api() {}

    static RequestSpecification json(String body) {
        return given().contentType("application/json; charset=UTF-8").body(body);
    }

    static JsonNode tree(String json) {
        return Json.parse(json).node();
    }

    static JsonNode get(String path) {
        return Json.parse(given().get(path).then().statusCode(200).extract().asByteArray())
                .node();
    }

    /** Returns the new mission's path. */
    static String create(String scenario) {
        return "/api/missions/"
                + json(scenario)
                        .post("/api/missions")
                        .then()
                        .statusCode(201)
                        .extract()
                        .path("id");
    }

    static String planeScenario(String name) {
        return """
                {"name": %s, "crs": "plane", "base": [0, 0], "fleet": %s,
                 "parking": [{"id": "p1", "at": [9000, 0]}],
                 "tasks": [{"id": "t1", "at": [9000, 2000]}, {"id": "t2", "at": [9000, -1500], "dwellS": 60},
                           {"id": "far", "at": [20000, 0]}]}""".formatted(Json.MAPPER.valueToTree(name), FLEET);
    }

    static String planeMission() {
        return create(planeScenario("On a plane"));
    }

    /** Outside every region, so that the truck drives straight. Its one task lies 0.01° north of the base. */
    static String earthMission(String name, double lon, double lat) {
        return create("""
                {"name": "%s", "base": [%s, %s], "fleet": %s, "parking": [{"id": "p1", "at": [%s, %s]}],
                 "tasks": [{"id": "t1", "at": [%s, %s]}]}""".formatted(name, lon, lat, FLEET, lon, lat, lon, lat + 0.01));
    }

    /** The demo's base, fleet and first few towers. */
    static String demoMission(int towers) {
        Scenario demo = Demo.scenario();
        ObjectNode scenario = ScenarioWriter.toJson(demo.withTasks(demo.tasks().subList(0, towers)));
        return create(scenario.put("name", "On the roads").without("region").toString());
    }

    static JsonNode settled(String mission) {
        return await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(25))
                .until(
                        () -> get(mission),
                        summary -> !summary.at("/planning/state").asText().equals("working"));
    }

    /** The plan for the mission as it now stands, which must obey the mission's own scenario. */
    static Plan plan(String mission) {
        JsonNode summary = settled(mission);
        assertThat(summary.get("planning")).isEqualTo(tree("{\"state\": \"idle\"}"));
        assertThat(summary.at("/plan/revision")).isEqualTo(summary.get("revision"));
        Plan plan = PlanReader.read(Json.bytes(get(mission + "/plan")));
        assertThat(PlanChecker.violations(scenario(mission), plan, PlanChecker.Scope.FLOWN))
                .isEmpty();
        return plan;
    }

    static Scenario scenario(String mission) {
        return ScenarioReader.read(Json.bytes(get(mission + "/scenario")));
    }

    static List<String> taskIds(String mission) {
        return scenario(mission).tasks().stream().map(Task::id).toList();
    }

    static List<String> visited(Plan plan) {
        return plan.sorties().stream()
                .flatMap(sortie -> sortie.tasks().stream())
                .toList();
    }

    static UUID id(String mission) {
        return UUID.fromString(mission.substring(mission.lastIndexOf('/') + 1));
    }

    static void assertProblem(Response response, int status, String detail) {
        response.then()
                .log()
                .ifValidationFails()
                .statusCode(status)
                .contentType("application/problem+json")
                .body("status", equalTo(status), "detail", containsString(detail));
    }

    /** Runs the same call on several threads at once. */
    static <T> List<T> together(int threads, Function<Integer, T> call) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            return IntStream.range(0, threads)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> call.apply(i), pool))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            pool.shutdown();
        }
    }
}
