package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.check.Past;
import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.PlanReader;
import dev.roost.missions.store.Sql;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Waypoint;
import dev.roost.testing.FieldClock;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An office's change crosses a crew's report. The truck stands at stop 1, and a drone is to fly 2,000 m north. */
@QuarkusTest
class CrossedReportsApiTest {
    private String mission = "";
    private Plan planned;
    private Sortie north;
    private String task = "";
    private int x;
    private int inHand;

    @BeforeEach
    void arrive() {
        mission = Runs.twoStops();
        Runs.post(mission + "/start", "{}");
        FieldClock.pass(mission, 1300);
        inHand = report("'type': 'arrived', 'stop': 1").get("version").asInt();
        planned = Runs.latest(mission);
        north = planned.stops().get(0).sorties().stream()
                .filter(sortie -> sortie.waypoints().get(1).at().y() > 0)
                .findFirst()
                .orElseThrow();
        task = north.tasks().get(0);
        x = (int) planned.stops().get(0).at().x();
    }

    @Test
    void aSortieFromBeforeAZoneIsTakenAsFlownAndWarnedOfUntilItLands() {
        drawZoneOverTheSortie();

        JsonNode launched = byTheOldPlan("launched");

        assertThat(launched.at("/drones/" + (north.drone() - 1) + "/sortie/replaced")
                        .asBoolean())
                .isTrue();
        assertThat(warnings()).containsExactly("no-fly-zone");
        assertThat(Runs.latest(mission).sorties())
                .filteredOn(sortie -> sortie.tasks().contains(task))
                .map(CrossedReportsApiTest::path)
                .containsExactly(path(north));
        byTheOldPlan("landed");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aSortieFromBeforeAWindIsWarnedOfHoweverFarItHasCome() {
        // 2,000 m at 5 m/s and back at 15 m/s take 533 s, on a battery of 500 s.
        setWind(5);
        byTheOldPlan("launched");
        assertThat(warnings()).containsExactly("battery");

        FieldClock.pass(mission, 300);
        Runs.post(mission + "/replan", "");
        assertThat(warnings()).containsExactly("battery");
        assertThat(Api.get(mission).at("/plan/warnings/0/detail").asText()).contains("needs 107% of its battery");
    }

    @Test
    void aSortieFromBeforeATighterFleetOrAGroundingOrACancellationIsWarnedOf() {
        json("{\"fleet\": " + Api.FLEET.replace("}", ", \"reserve\": 0.3, \"maxRadiusM\": 1500}") + "}")
                .patch(mission)
                .then()
                .statusCode(200);
        Runs.post(mission + "/drones/" + north.drone() + "/ground", "");
        cancel(task);

        byTheOldPlan("launched");

        assertThat(warnings()).containsExactlyInAnyOrder("reserve", "radius", "grounded", "task-cancelled");
    }

    @Test
    void withDiversionsASortieFromBeforeAZoneIsCalledBack() {
        json("{\"diversions\": true}").patch(mission).then().statusCode(200);
        drawZoneOverTheSortie();
        double launchS = nowS();
        FieldClock.pass(mission, 130);

        report("'type': 'launched', 'stop': 1, 'drone': %d, 'version': %d, 'atS': %s"
                .formatted(north.drone(), inHand, launchS));

        Plan plan = Runs.latest(mission);
        assertThat(plan.stops().get(0).sorties().get(0).tasks()).isEmpty();
        assertThat(Api.visited(plan)).hasSize(4);
    }

    @Test
    void anOverdueDroneIsWarnedOf() {
        byTheOldPlan("launched");
        assertThat(warnings()).isEmpty();
        FieldClock.pass(mission, 600);
        Runs.post(mission + "/replan", "");
        assertThat(warnings()).containsExactly("battery");
    }

    @Test
    void aTaskThatMovedIsNotVisitedByTheSortieToItsOldPlace() {
        move(task, x + 900, 2000);

        byTheOldPlan("launched");
        assertThat(warnings()).containsExactly("task-moved");
        assertThat(byTheOldPlan("landed").get("visited")).isEmpty();

        assertThat(Runs.rows(mission, "task_id", "visit")).isEmpty();
        assertThat(Runs.latest(mission).sorties().stream().flatMap(sortie -> sortie.waypoints().stream()))
                .filteredOn(waypoint -> task.equals(waypoint.task()))
                .map(Waypoint::at)
                .containsExactly(new Position(x + 900, 2000));
    }

    @Test
    void aMovedTaskMayStillBeReportedAsMissed() {
        move(task, x + 900, 2000);
        byTheOldPlan("launched");
        report("'type': 'landed', 'stop': 1, 'drone': %d, 'missed': ['%s']".formatted(north.drone(), task));
        assertThat(Api.visited(Runs.latest(mission))).hasSize(4);
    }

    @Test
    void aTimeWellAheadIsRefusedAndOneJustAheadIsNow() {
        assertProblem(
                json("{\"type\": \"departed\", \"stop\": 1, \"atS\": 36000}").post(mission + "/reports"),
                400,
                "ahead of the mission's clock");

        JsonNode departed = report("'type': 'departed', 'stop': 1, 'atS': " + (nowS() + 200));
        Runs.post(mission + "/tasks", "[{\"id\": \"new\", \"at\": [9000, 500]}]");
        undo(departed);

        assertThat(departed.at("/report/atS").asDouble()).isLessThan(nowS());
        assertThat(Api.visited(Runs.latest(mission))).contains("new");
    }

    @Test
    void aSenderWithAWrongClockIsTimedByTheServers() {
        FieldClock.pass(mission, 100);
        for (int drone : List.of(1, 2)) {
            Instant wrong = Instant.now().plusSeconds(drone == 1 ? 36_000 : -36_000);
            JsonNode answer = report("'type': 'launched', 'stop': 1, 'drone': %d, 'time': '%s', 'sentAt': '%s'"
                    .formatted(drone, wrong.minusSeconds(40), wrong));
            assertThat(answer.at("/report/atS").asDouble())
                    .isCloseTo(answer.get("nowS").asDouble() - 40, within(0.1));
        }
        JsonNode fast = report("'type': 'landed', 'stop': 1, 'drone': 1, 'time': '2999-01-01T00:00:00Z'");
        assertThat(fast.at("/report/atS").asDouble()).isLessThan(nowS());
    }

    @Test
    void aDroneThatLandsLongAfterAnAbortKeepsItsTime() {
        byTheOldPlan("launched");
        double landingS = nowS() + 400;
        Runs.post(mission + "/abort", "");
        FieldClock.pass(mission, 420);
        JsonNode landed =
                report("'type': 'landed', 'stop': 1, 'drone': %d, 'atS': %s".formatted(north.drone(), landingS));
        assertThat(landed.at("/report/atS").asDouble()).isCloseTo(landingS, within(0.01));
    }

    /** Release 1.0.0 took such reports, and they are still stored. */
    @Test
    void undoingAStoredReportFromTheFutureLosesNoTaskAndSilencesNoWarning() {
        JsonNode future = report("'type': 'departed', 'stop': 0");
        QuarkusTransaction.requiringNew()
                .run(() -> Sql.update(
                        "update report set at_s = 36000 where mission_id = ? and stop = 0", Api.id(mission)));
        Runs.post(mission + "/tasks", "[{\"id\": \"new\", \"at\": [%d, -500]}]".formatted(x));
        Runs.latest(mission);

        undo(future);
        assertThat(Api.visited(Runs.latest(mission))).contains("new");
        byTheOldPlan("launched");
        drawZoneOverTheSortie();

        assertThat(warnings()).containsExactly("no-fly-zone");
        assertThat(Api.get(mission).at("/plan/fromS").asDouble()).isLessThan(nowS());
    }

    @Test
    void anUndoneDepartureBringsTheSortiesBackDespiteAChangeBetween() {
        JsonNode departed = report("'type': 'departed', 'stop': 1");
        String unrelated = planned.stops().get(1).sorties().get(0).tasks().get(0);
        cancel(unrelated);

        assertThat(undo(departed).findValuesAsText("state")).containsExactly("parked", "ready", "ready");

        Plan plan = Runs.latest(mission);
        assertThat(plan.stops()).hasSize(2);
        assertThat(plan.stops().get(0).sorties()).hasSize(2);
        assertThat(Api.visited(plan)).hasSize(3).doesNotContain(unrelated);
    }

    @Test
    void soDoesOneThatALateReportHasFollowed() {
        JsonNode departed = report("'type': 'departed', 'stop': 1");
        Runs.latest(mission);
        byTheOldPlan("landed");

        assertThat(undo(departed).findValuesAsText("state")).containsExactlyInAnyOrder("parked", "done", "ready");
    }

    @Test
    void aStopFromAnOldPlanIsAdoptedWithoutItsSortiesThatBreakThePresentRules() {
        Runs.post(mission + "/parking/forbidden", "{\"at\": [%d, 0], \"radiusM\": 50}".formatted(27_000 - x));
        Runs.latest(mission);

        JsonNode arrived = report("'type': 'arrived', 'stop': 2, 'version': " + inHand);

        assertThat(arrived.findValuesAsText("state")).containsExactly("parked", "done", "done");
        Plan stored = PlanReader.read(Json.bytes(Api.get(mission + "/plan?version=" + arrived.get("version"))));
        Past past = new Past(arrived.get("nowS").asDouble(), Set.of());
        assertThat(PlanChecker.violations(Api.scenario(mission), stored, PlanChecker.Scope.UNDER_WAY, past))
                .isEmpty();
        assertThat(warnings()).containsExactly("no-parking");
    }

    private JsonNode report(String keys) {
        return Runs.post(mission + "/reports", "{" + keys.replace('\'', '"') + "}");
    }

    private JsonNode byTheOldPlan(String type) {
        return report("'type': '%s', 'stop': 1, 'drone': %d, 'version': %d".formatted(type, north.drone(), inHand));
    }

    private JsonNode undo(JsonNode answer) {
        return Runs.undo(mission, answer.at("/report/id").asText());
    }

    private void drawZoneOverTheSortie() {
        Runs.post(mission + "/zones", "[{\"at\": [%d, 1000], \"radiusM\": 100}]".formatted(x));
        Runs.latest(mission);
    }

    private void setWind(int speedMps) {
        json("{\"speedMps\": %d, \"fromDeg\": 0}".formatted(speedMps))
                .put(mission + "/wind")
                .then()
                .statusCode(200);
        Runs.latest(mission);
    }

    private void move(String id, int east, int northM) {
        json("{\"at\": [%d, %d]}".formatted(east, northM))
                .patch(mission + "/tasks/" + id)
                .then()
                .statusCode(200);
        Runs.latest(mission);
    }

    private void cancel(String id) {
        given().delete(mission + "/tasks/" + id).then().statusCode(204);
        Runs.latest(mission);
    }

    private double nowS() {
        return Api.get(mission).at("/run/nowS").asDouble();
    }

    private List<String> warnings() {
        return Runs.warnings(mission);
    }

    private static List<Position> path(Sortie sortie) {
        return sortie.waypoints().stream().map(Waypoint::at).toList();
    }
}
