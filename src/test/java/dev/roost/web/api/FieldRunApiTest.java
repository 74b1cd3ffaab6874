package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.model.Plan;
import dev.roost.model.Stop;
import dev.roost.testing.FieldClock;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FieldRunApiTest {
    private String mission = "";
    private Plan planned;

    @BeforeEach
    void start() {
        mission = Runs.twoStops();
        planned = Runs.latest(mission);
        Runs.post(mission + "/start", "{}");
    }

    /** A report is sent at the time that it gives, unless the clock is past that. */
    private JsonNode report(String type, int stop, String more) {
        Matcher timed = Pattern.compile("'atS': (\\d+)").matcher(more);
        if (timed.find()) {
            double nowS = Api.get(mission).at("/run/nowS").asDouble();
            FieldClock.pass(mission, Math.max(0, Integer.parseInt(timed.group(1)) - nowS));
        }
        return Runs.post(
                mission + "/reports",
                "{\"type\": \"%s\", \"stop\": %d%s}"
                        .formatted(type, stop, more.isEmpty() ? "" : ", " + more.replace('\'', '"')));
    }

    private JsonNode undo(JsonNode answer) {
        return Runs.undo(mission, answer.at("/report/id").asText());
    }

    private String taskOf(int drone) {
        return planned.stops().get(0).sorties().get(drone - 1).tasks().get(0);
    }

    @Test
    void onlyReportsMoveItOnAndTheTimesAheadShiftWithThem() {
        FieldClock.pass(mission, 5000);
        JsonNode overdue = Api.get(mission + "/progress");
        assertThat(overdue.at("/truck/state").asText()).isEqualTo("driving");
        assertThat(overdue.get("visited")).isEmpty();

        JsonNode arrived = report("arrived", 1, "'atS': 6000");
        double plannedS = planned.stops().get(0).arriveS();
        assertThat(arrived.at("/report/plannedS").asDouble()).isCloseTo(plannedS, within(0.01));
        assertThat(Runs.latest(mission).totalS()).isCloseTo(3200 + 6000 - plannedS, within(0.1));
        assertThat(report("launched", 1, "'drone': 1, 'atS': 6100").findValuesAsText("state"))
                .containsExactly("parked", "flying", "ready");
        report("landed", 1, "'drone': 1, 'atS': 6600");
        report("landed", 1, "'drone': 2, 'atS': 6700");
        report("landed", 2, "'drone': 1, 'atS': 8000");

        JsonNode home = report("arrived", 0, "'atS': 9000");
        assertThat(home.get("status").asText()).isEqualTo("completed");
        assertThat(Runs.rows(mission, "drone, stop, at_s", "visit")).hasSize(3).contains("1 1 6350");
        assertThat(Runs.rows(mission, "reason", "unserved_task")).containsExactly("not-flown");

        assertThat(undo(home).get("status").asText()).isEqualTo("running");
        assertThat(Api.visited(Runs.latest(mission))).hasSize(4);
        assertThat(Runs.rows(mission, "reason", "unserved_task")).isEmpty();
    }

    @Test
    void lateAndRepeatedReportsDoNoHarm() {
        report("departed", 1, "'atS': 2000");
        assertThat(Api.visited(Runs.latest(mission)))
                .as("sorties never heard of are planned again")
                .hasSize(4);
        for (int drone : List.of(2, 1, 2)) {
            report("landed", 1, "'drone': " + drone + ", 'atS': 1900");
            report("launched", 1, "'drone': " + drone + ", 'atS': 1400");
        }
        JsonNode progress = report("arrived", 1, "'time': '2000-01-01T00:00:00+02:00'");
        assertThat(progress.get("reports")).hasSize(6);
        assertThat(progress.get("visited")).hasSize(2);
        Plan plan = Runs.latest(mission);
        assertThat(plan.stops())
                .extracting(Stop::parking)
                .isEqualTo(planned.stops().stream().map(Stop::parking).toList());
        assertThat(plan.stops().get(0).sorties())
                .allMatch(sortie -> sortie.launchS() == 1400 && sortie.landingS() == 1900);
    }

    @Test
    void aMistakenTapIsUndoneForGood() {
        report("arrived", 1, "");
        JsonNode departed = report("departed", 1, "'id': 'tap-2'");
        Api.settled(mission);
        assertThat(undo(departed).findValuesAsText("state")).containsExactly("parked", "ready", "ready");
        assertThat(report("departed", 1, "'id': 'tap-2'").at("/truck/state").asText())
                .isEqualTo("parked");

        JsonNode landed = report("landed", 1, "'drone': 1, 'missed': ['" + taskOf(1) + "']");
        assertThat(landed.get("visited")).isEmpty();
        assertThat(Api.visited(Runs.latest(mission))).hasSize(4);
        report("launched", 1, "'drone': 1");
        assertThat(undo(landed).at("/drones/0/sortie/tasks/0").asText()).isEqualTo(taskOf(1));
        assertThat(Api.visited(Runs.latest(mission))).hasSize(4);
    }

    @Test
    void aLaunchedSortieStaysUnlessDiversionsAreAllowed() {
        report("launched", 1, "'drone': 1, 'atS': 1500");
        given().delete(mission + "/tasks/" + taskOf(1)).then().statusCode(204);
        assertThat(Api.visited(Runs.latest(mission))).contains(taskOf(1));
        assertProblem(json("{\"at\": [1, 1]}").patch(mission + "/tasks/" + taskOf(1)), 409, "in the air");

        json("{\"diversions\": true}").patch(mission).then().statusCode(200);
        FieldClock.pass(mission, 50);
        Runs.post(mission + "/replan", "");
        assertThat(Api.visited(Runs.latest(mission))).hasSize(3).doesNotContain(taskOf(1));
    }

    @Test
    void aDroneIsLostWhereItWasLastHeardFrom() throws Exception {
        report("launched", 1, "'drone': 1, 'atS': 1500");
        FieldClock.pass(mission, 100);
        try (EventClient client = new EventClient(mission + "/events")) {
            json("""
                    [{"drone": 1, "at": [9100, 700], "battery": 0.7, "atS": 1600},
                     {"drone": 1, "at": [9000, 100], "battery": 0.9, "atS": 1510}]""").post(mission + "/telemetry").then().statusCode(204);
            client.until("telemetry", "0.7");
        }
        assertProblem(json("{\"visited\": [\"x\"]}").post(mission + "/drones/1/lose"), 400, "no task \"x\"");
        assertThat(Runs.post(mission + "/drones/1/lose", "")
                        .at("/run/losses/0/at")
                        .toString())
                .isEqualTo("[9100,700]");
        Plan plan = Runs.latest(mission);
        assertThat(Api.visited(plan)).hasSize(4);
        assertThat(plan.sorties())
                .allMatch(sortie -> sortie.drone() == 2 || sortie.tasks().isEmpty());
        assertThat(Api.get(mission + "/progress").at("/drones/0/state").asText())
                .isEqualTo("lost");
    }

    @Test
    void aDroneStillLandsAfterAnAbort() {
        report("launched", 1, "'drone': 1");
        Runs.post(mission + "/abort", "");
        assertThat(Runs.latest(mission).unserved()).hasSize(3);
        assertThat(report("landed", 1, "'drone': 1").get("status").asText()).isEqualTo("aborted");
        assertThat(Runs.rows(mission, "task_id, rehearsed", "visit")).containsExactly(taskOf(1) + " f");
    }

    @Test
    void aReportThatMakesNoSenseIsRefusedWithItsCause() {
        String path = mission + "/reports";
        assertProblem(json("{\"type\": \"left\", \"stop\": 1}").post(path), 400, "choose arrived");
        assertProblem(json("{\"type\": \"launched\", \"stop\": 1}").post(path), 400, "need a drone");
        assertProblem(json("{\"type\": \"arrived\", \"stop\": 3}").post(path), 409, "no stop 3");
        assertProblem(
                json("{\"type\": \"arrived\", \"stop\": 1, \"time\": \"noon\"}").post(path), 400, "time");
        assertProblem(
                json("{\"type\": \"landed\", \"stop\": 1, \"drone\": 1, \"missed\": [\"x\"]}")
                        .post(path),
                400,
                "no task \"x\"");
        assertProblem(given().delete(path + "/none"), 404, "no report");
        assertProblem(json("[{\"drone\": 1, \"battery\": 70}]").post(mission + "/telemetry"), 400, "battery");
        assertProblem(json("{\"speed\": 5}").post(mission + "/speed"), 409, "only a rehearsal");
        assertThat(Api.get(mission + "/progress").get("reports")).isEmpty();
    }
}
