package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.model.Plan;
import dev.roost.model.Sortie;
import dev.roost.model.Unserved;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class MissionsApiTest {
    @Test
    void theFirstStartOffersAPlannedDemo() {
        JsonNode missions = Api.get("/api/missions?q=Averne fictional").get("items");
        JsonNode demo = missions.get(missions.size() - 1);

        assertThat(demo.get("region").asText()).isEqualTo("demo");
        assertThat(demo.at("/plan/stops").asInt()).isPositive();
        given().get("/q/health/ready").then().statusCode(200);
        given().get("/api/regions").then().body(containsString("demo"));
    }

    @Test
    void aPostedScenarioIsPlannedByItself() {
        String mission = Api.planeMission();

        Plan plan = Api.plan(mission);

        assertThat(Api.visited(plan)).containsExactlyInAnyOrder("t1", "t2");
        assertThat(plan.unserved()).extracting(Unserved::task).containsExactly("far");
        given().get(mission)
                .then()
                .body("status", equalTo("draft"), "crs", equalTo("plane"), "region", nullValue())
                .body("base", contains(0, 0), "fleet.drones", equalTo(2), "reachM", equalTo(2500f))
                .body("taskCount", equalTo(3), "plan.version", equalTo(1), "plan.unserved", equalTo(1));
    }

    @Test
    void theRegionThatHoldsTheBaseGivesTheRoads() {
        String mission = Api.demoMission(12);

        Plan plan = Api.plan(mission);

        assertThat(Api.get(mission).get("region").asText()).isEqualTo("demo");
        assertThat(Api.scenario(mission).region()).isNull();
        assertThat(plan.drives().get(0).path()).hasSizeGreaterThan(5);
        assertThat(Api.visited(plan)).hasSize(12);
    }

    @Test
    void outsideEveryRegionAScenarioWithItsOwnParkingDrivesStraight() {
        String mission = Api.earthMission("Straight", -60, -30);

        assertThat(Api.visited(Api.plan(mission))).containsExactly("t1");
        assertThat(Api.get(mission).get("region").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "base": [-60, -30]                                    | no region holds the base
            "base": [-60, -30], "region": "demo"                  | road
            "base": [-60, -30], "region": "narnia"                | there is no region "narnia"
            "base": [0, 0], "crs": "plane"                        | parking must list
            "base": [0, 0], "crs": "plane", "region": "demo"      | has no roads
            "base": [0, 0], "crs": "plane", "prking": []          | unknown key "prking"
            """)
    void whatCanNeverBePlannedIsRefusedAtOnce(String keys, String detail) {
        String scenario = "{\"name\": \"Hopeless\", \"fleet\": " + Api.FLEET + ", " + keys + "}";

        assertProblem(json(scenario).post("/api/missions"), 400, detail);
        assertThat(Api.get("/api/missions?q=Hopeless").get("items")).isEmpty();
    }

    @Test
    void everyPlanIsKeptWithItsReason() {
        String mission = Api.planeMission();
        Api.plan(mission);
        JsonNode first = Api.get(mission + "/plan");

        json("{\"fleet\": " + Api.FLEET.replace("2,", "1,") + "}")
                .patch(mission)
                .then()
                .statusCode(200);
        assertThat(Api.plan(mission).sorties()).extracting(Sortie::drone).containsOnly(1);
        given().post(mission + "/replan").then().statusCode(202);
        Api.plan(mission);

        given().get(mission + "/plans")
                .then()
                .body("items.version", contains(3, 2, 1))
                .body(
                        "items.reason",
                        contains(
                                "Replanned on request: same finish",
                                "Fleet changed: finish 6 min later, stop 1 changed",
                                "Mission created"));
        assertThat(Api.get(mission + "/plan?version=1")).isEqualTo(first);
        assertProblem(given().get(mission + "/plan?version=4"), 404, "the latest is 3");
        assertProblem(given().get(mission + "/plan?version=x"), 400, "version");
    }

    @Test
    void renamingKeepsThePlan() {
        String mission = Api.planeMission();
        Api.plan(mission);

        json("{\"name\": \"Río <b>\"}")
                .patch(mission)
                .then()
                .body("name", equalTo("Río <b>"), "revision", equalTo(2), "planning.state", equalTo("idle"))
                .body("plan.version", equalTo(1), "plan.revision", equalTo(2));
    }

    @Test
    void aRefusedChangeChangesNothing() {
        String mission = Api.planeMission();
        String noTruck = "{\"name\": \"New\", \"fleet\": {\"drones\": 1, \"droneSpeedMps\": 9, \"rangeM\": 900}}";

        assertProblem(json(noTruck).patch(mission), 400, "truckSpeedMps");
        given().get(mission).then().body("name", equalTo("On a plane"), "revision", equalTo(1));
    }

    @Test
    void aDeletedMissionIsGone() {
        String mission = Api.planeMission();
        Api.plan(mission);

        given().delete(mission).then().statusCode(204);

        assertProblem(given().get(mission + "/plan"), 404, "no mission");
        assertProblem(given().delete(mission), 404, "no mission");
    }

    @Test
    void creationHonoursAnIdempotencyKey() {
        List<String> ids = Api.together(
                4,
                i -> json(Api.planeScenario("Only once"))
                        .header("Idempotency-Key", "create-once")
                        .post("/api/missions")
                        .then()
                        .statusCode(201)
                        .extract()
                        .path("id"));

        assertThat(Set.copyOf(ids)).hasSize(1);
        assertThat(Api.get("/api/missions?q=Only once").get("items")).hasSize(1);
    }
}
