package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.roads.demo.Demo;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SearchApiTest {
    @Test
    void aNewTaskChangesOneStopAndItsVersionSaysSo() {
        String mission = Runs.twoStops();
        int near = Api.plan(mission).stops().get(0).parking().equals("near") ? 1 : 2;
        Runs.post(mission + "/tasks", "[{\"id\": \"new\", \"at\": [10500, 0]}]");

        JsonNode plan = Api.settled(mission).get("plan");
        assertThat(plan.get("reason").asText())
                .isEqualTo("Task new added: finish 5 min later, stop " + near + " changed");
        assertThat(plan.at("/changes/stops").toString()).isEqualTo("[" + near + "]");
        assertThat(plan.get("strategy").asText()).isEqualTo("roost");
        assertThat(plan.get("version").asInt())
                .as("the search found nothing better to store")
                .isEqualTo(2);
    }

    @Test
    void aLongSearchCanBeStoppedOrOvertakenByAChange() {
        String mission = Api.demoMission(Demo.scenario().tasks().size());
        double firstS = Api.plan(mission).totalS();

        assertThat(Runs.post(mission + "/search", "{\"seconds\": 600}")
                        .at("/planning/state")
                        .asText())
                .isEqualTo("working");
        given().delete(mission + "/search").then().statusCode(200);
        assertThat(Api.plan(mission).totalS()).isLessThanOrEqualTo(firstS);

        Runs.post(mission + "/search", "{\"seconds\": 600}");
        given().delete(mission + "/tasks/" + Api.taskIds(mission).get(0));
        assertThat(Api.plan(mission).unserved()).anyMatch(task -> task.reason().equals("cancelled"));
        assertProblem(json("{\"seconds\": 601}").post(mission + "/search"), 400, "over the limit of 600 seconds");
    }

    @Test
    void aSavingIsTakenOnlyPastTheThresholdAndNeverFromALockedStop() {
        String mission = Api.create("""
                {"crs": "plane", "base": [0, 0], "fleet": %s, "parking": [{"id": "p", "at": [9000, 2000]}],
                 "tasks": [{"id": "t", "at": [9000, 0]}]}""".formatted(Api.FLEET));
        double firstS = Api.plan(mission).totalS();
        Runs.post(mission + "/parking/added", "{\"at\": [9000, 100]}");
        assertThat(Api.plan(mission).totalS()).as("under 600 s to gain").isEqualTo(firstS);

        assertThat(Runs.post(mission + "/locks", "{\"parking\": \"p\"}")
                        .at("/lockedParking/0")
                        .asText())
                .isEqualTo("p");
        json("{\"thresholdS\": 60}").patch(mission).then().body("thresholdS", equalTo(60f));
        Runs.post(mission + "/search", "{\"seconds\": 0.1}");
        assertThat(Api.plan(mission).totalS()).isEqualTo(firstS);

        given().delete(mission + "/locks?parking=p").then().statusCode(200);
        assertThat(Api.plan(mission).totalS()).isLessThan(firstS - 300);
        assertThat(Runs.reasons(mission).get(0)).startsWith("Better plan found: finish 7 min sooner");
        assertProblem(json("{\"parking\": \"p\"}").post(mission + "/locks"), 409, "no stop at");
    }

    @Test
    void theVersionTellsWhatUrgencyCosts() {
        String mission = Runs.twoStops();
        json("{\"urgent\": true}").patch(mission + "/tasks/n1");
        json("{\"urgent\": true}").patch(mission + "/tasks/f1");
        json("{\"fleet\": {\"drones\": 1, \"droneSpeedMps\": 10, \"rangeM\": 5000, \"truckSpeedMps\": 15}}")
                .patch(mission);
        Runs.post(mission + "/tasks", "[{\"at\": [-9000, 2400], \"urgent\": true}, {\"at\": [-9000, -2400]}]");
        Runs.post(mission + "/parking/added", "{\"at\": [-9000, 0]}");
        Api.settled(mission);
        Runs.post(mission + "/search", "{\"seconds\": 0.5}");
        assertThat(Api.settled(mission).at("/plan/urgencyCostS").asDouble()).isGreaterThan(100);
    }

    @Test
    void aComparisonTellsWhatAnotherDroneIsWorth() throws Exception {
        String mission = Runs.twoStops();
        assertProblem(given().get(mission + "/compare"), 404, "not been compared");
        try (EventClient client = new EventClient(mission + "/events")) {
            assertThat(Runs.post(mission + "/compare", "{\"seconds\": 0.05}")
                            .get("state")
                            .asText())
                    .isEqualTo("working");
            client.until("compare", "\"state\": \"done\"");
        }
        JsonNode comparison = Api.get(mission + "/compare");
        assertThat(comparison.get("strategies").findValuesAsText("strategy")).containsExactly("roost", "gampda");
        assertThat(comparison.get("drones").findValues("totalS"))
                .extracting(totalS -> Math.round(totalS.asDouble()))
                .containsExactly(4000L, 3200L, 3200L, 3200L, 3200L, 3200L, 3200L, 3200L);
    }
}
