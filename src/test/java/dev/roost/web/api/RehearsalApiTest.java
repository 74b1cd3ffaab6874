package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Stop;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Objects;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RehearsalApiTest {
    @Test
    void goesFromDraftToCompletedAndThenOnlyCopies() {
        String mission = Runs.twoStops();
        assertProblem(given().post(mission + "/pause"), 409, "not been started");
        assertProblem(json("{\"speed\": 3601}").post(mission + "/start"), 400, "between 1 and 3600");

        JsonNode started = Runs.post(mission + "/start", "{\"speed\": 2}");
        assertThat(started.at("/run/mode").asText()).isEqualTo("rehearsal");
        assertThat(started.at("/run/limitS").asDouble()).isCloseTo(3200, within(0.01));
        assertProblem(json("{}").post(mission + "/start"), 409, "already running");
        assertProblem(given().get(mission + "/progress"), 409, "only a field run");

        JsonNode paused = Runs.post(mission + "/pause", "");
        assertThat(paused.get("status").asText()).isEqualTo("paused");
        assertThat(Runs.post(mission + "/speed", "{\"speed\": 3600}").at("/run/nowS"))
                .isEqualTo(paused.at("/run/nowS"));

        JsonNode done = Runs.completed(mission);
        assertThat(done.at("/run/nowS").asDouble()).isCloseTo(3200, within(0.01));
        assertThat(done.at("/run/endedAt").isTextual()).isTrue();
        assertThat(Runs.rows(mission, "task_id, rehearsed", "visit"))
                .containsExactlyInAnyOrder("n1 t", "n2 t", "f1 t", "f2 t");
        assertProblem(json("[{\"at\": [1, 1]}]").post(mission + "/tasks"), 409, "is completed");
        assertProblem(given().post(mission + "/abort"), 409, "is completed");
        assertThat(Runs.post(mission + "/copy", "").get("name").asText()).isEqualTo("Two stops (copy)");
    }

    @Test
    void changesInFlightKeepThePast() {
        String mission = Runs.rehearsed(Runs.twoStops());
        Stop first = Runs.latest(mission).stops().get(0);
        String unwanted = first.sorties().get(0).tasks().get(0);
        String wanted = first.sorties().get(1).tasks().get(0);
        double nowS = first.arriveS() + 100;
        Runs.skipTo(mission, nowS);

        given().delete(mission + "/tasks/" + unwanted).then().statusCode(204);
        Runs.post(mission + "/tasks", "[{\"id\": \"new\", \"at\": [9500, 1000]}]");
        Plan plan = Api.plan(mission);
        assertThat(plan.stops().get(0).arriveS()).isEqualTo(first.arriveS());
        assertThat(Api.visited(plan)).contains("new", wanted).doesNotContain(unwanted);
        assertThat(Api.scenario(mission).tasks())
                .anyMatch(task -> task.id().equals("new") && task.arrivesS() == nowS)
                .anyMatch(task -> task.id().equals(unwanted) && Objects.equals(task.cancelledS(), nowS));
        assertThat(Api.get(mission).at("/plan/fromS").asDouble()).isEqualTo(nowS);

        Runs.skipTo(mission, plan.stops().get(0).departS());
        assertProblem(given().delete(mission + "/tasks/" + wanted), 409, "has already visited");
        assertProblem(json("{\"ids\": [\"" + wanted + "\"]}").post(mission + "/tasks/remove"), 409, "already visited");
        Runs.post(mission + "/parking/forbidden", "{\"at\": " + first.at() + "}");
        assertThat(Runs.latest(mission).stops().get(0)).isEqualTo(plan.stops().get(0));
    }

    @Test
    void aLostDronesTasksGoToTheOthersUntilNoneIsLeft() {
        String mission = Runs.rehearsed(Runs.twoStops());
        Stop first = Runs.latest(mission).stops().get(0);
        Runs.skipTo(mission, first.arriveS() + 100);

        JsonNode run = Runs.post(mission + "/drones/1/lose", "").get("run");
        assertThat(run.at("/out/0/state").asText()).isEqualTo("lost");
        assertThat(Math.abs(run.at("/losses/0/at/1").asDouble())).isCloseTo(1000, within(0.01));
        Plan plan = Api.plan(mission);
        assertThat(Api.visited(plan)).hasSize(4);
        assertThat(plan.sorties())
                .allMatch(sortie -> sortie.drone() == 2 || sortie.tasks().isEmpty());

        Runs.post(mission + "/drones/2/ground", "");
        assertThat(Runs.latest(mission).unserved())
                .hasSize(4)
                .allMatch(task -> task.reason().equals("no-drone"));
        Runs.post(mission + "/drones/1/return", "");
        assertThat(Api.visited(Api.plan(mission))).hasSize(4);
        assertProblem(given().post(mission + "/drones/3/ground"), 404, "no drone 3");
    }

    @Test
    void aPastFlownUnderOtherFiguresPassesAgainstTheWidestFleet() {
        String mission = Runs.rehearsed(Runs.twoStops());
        Stop first = Runs.latest(mission).stops().get(0);
        Runs.skipTo(mission, first.arriveS() + 100);

        json("{\"fleet\": {\"drones\": 1, \"droneSpeedMps\": 5, \"rangeM\": 4500, \"truckSpeedMps\": 10}}")
                .patch(mission)
                .then()
                .statusCode(200);
        Plan plan = Runs.latest(mission);
        assertThat(plan.sorties().get(0)).isEqualTo(first.sorties().get(0));
        assertThat(Api.visited(plan)).hasSize(4);
        Scenario widest = ScenarioReader.read(Json.bytes(Api.get(mission + "/scenario?fleet=widest")));
        assertThat(PlanChecker.violations(widest, plan, PlanChecker.Scope.FLOWN))
                .isEmpty();
    }

    @Test
    void abortingCallsTheDronesBackAndListsWhatWasNeverServed() {
        String mission = Runs.rehearsed(Runs.twoStops());
        Stop first = Runs.latest(mission).stops().get(0);
        Runs.skipTo(mission, first.arriveS() + 250);

        assertThat(Runs.post(mission + "/abort", "").at("/plan/cause").asText()).isEqualTo("end");
        assertThat(Runs.latest(mission).stops()).containsExactly(first);
        assertThat(Runs.rows(mission, "stop", "visit")).containsExactly("1", "1");
        assertThat(Runs.rows(mission, "reason", "unserved_task")).containsExactly("aborted", "aborted");
    }

    @Test
    void randomBatchesAreRevealedInTheirTimeAndLeftOutOfACopy() {
        String mission = Runs.twoStops();
        assertProblem(json("{}").post(mission + "/tasks/random"), 409, "not been started");
        Runs.rehearsed(mission);
        assertProblem(json("{\"count\": 0}").post(mission + "/tasks/random"), 400, "count");

        assertThat(Runs.post(mission + "/tasks/random", "{\"count\": 4, \"batches\": 3, \"everyS\": 9000}")
                        .get("added"))
                .hasSize(12);
        assertThat(Api.visited(Runs.latest(mission))).hasSize(8);
        Runs.completed(mission);
        assertThat(Api.visited(Api.plan(mission))).hasSize(16);
        assertThat(Runs.reasons(mission))
                .filteredOn(reason -> reason.startsWith("4 tasks arrived: "))
                .hasSize(2);

        assertThat(Runs.post(mission + "/copy", "{}").get("taskCount").asInt()).isEqualTo(4);
        String copy = "/api/missions/"
                + Runs.post(mission + "/copy", "{\"keepRandom\": true}")
                        .get("id")
                        .asText();
        assertThat(Api.scenario(copy).tasks()).hasSize(16).allMatch(task -> task.arrivesS() == 0);
    }

    @Test
    void theLogSaysWhoDidWhatAndWhen() {
        String mission = Runs.rehearsed(Runs.twoStops());
        Runs.skipTo(mission, 50);
        given().header("Roost-Actor", "Zo%C3%AB+1")
                .delete(mission + "/tasks/f1")
                .then()
                .statusCode(204);
        Api.settled(mission);

        JsonNode all = Api.get(mission + "/log").get("items");
        assertThat(all.get(0).get("missionS").isNull()).isTrue();
        assertThat(all)
                .anyMatch(entry -> entry.get("actor").asText().equals("Zoë+1")
                        && entry.get("missionS").asDouble() == 50
                        && entry.at("/data/change").asText().equals("Task f1 cancelled"));
        JsonNode page = Api.get(mission + "/log?order=newest&limit=2");
        assertThat(page.at("/items/0/actor").asText()).isEqualTo("roost");
        assertThat(Api.get(mission + "/log?order=newest&before=" + page.get("next"))
                        .get("items"))
                .hasSize(all.size() - 2);
        assertProblem(given().header("Roost-Actor", "%zz").get(mission), 400, "Roost-Actor");
    }
}
