package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.ScenarioReader;
import dev.roost.geo.shots.ShotPath;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RealFlightApiTest {
    private static final String FLEET = """
            {"drones": 2, "droneSpeedMps": 10, "rangeM": 7000, "truckSpeedMps": 15, "spacingS": 30,
             "flight": {"climbMps": 2.5, "descentMps": 1.5, "launchS": 3, "landS": 33, "brakeS": 8}}""";

    private static void patch(String path, String body) {
        Api.json(body).patch(path).then().statusCode(200);
    }

    private static Waypoint visit(Plan plan, String task) {
        return plan.sorties().stream()
                .flatMap(sortie -> sortie.waypoints().stream())
                .filter(waypoint -> task.equals(waypoint.task()))
                .findFirst()
                .orElseThrow();
    }

    private static double reachM(String mission) {
        JsonNode reach = Api.get(mission + "/coverage").at("/items/0");
        JsonNode rim = reach.at("/polygons/0/0/0");
        return Math.hypot(
                rim.get(0).asDouble() - reach.at("/at/0").asDouble(), rim.get(1).asDouble());
    }

    @Test
    void aLevelMissionTakesUpRealFlightUnderWayAndItsPastStands() {
        String mission = Runs.rehearsed(Runs.twoStops());
        Runs.skipTo(mission, Runs.latest(mission).stops().get(0).arriveS() + 100);
        List<Sortie> inTheAir = Runs.latest(mission).stops().get(0).sorties();
        assertThat(reachM(mission)).isCloseTo(2500, within(1.0));

        patch(mission, "{\"fleet\": " + FLEET + "}");

        Plan plan = Runs.latest(mission);
        assertThat(plan.stops().get(0).sorties()).isEqualTo(inTheAir);
        assertThat(plan.stops().get(1).sorties()).hasSize(2).allMatch(Sortie::hasHeights);
        assertThat(plan.stops().get(1).sorties().get(1).launchS()
                        - plan.stops().get(1).sorties().get(0).launchS())
                .isEqualTo(30);
        // The higher drone passes at 97.5 m.
        assertThat(reachM(mission)).isCloseTo((700 - 3 - 97.5 / 2.5 - 97.5 / 1.5 - 33) * 10 / 2, within(1.0));
        Runs.completed(mission);
        Scenario widest = ScenarioReader.read(Json.bytes(Api.get(mission + "/scenario?fleet=widest")));
        assertThat(PlanChecker.violations(widest, Runs.latest(mission), PlanChecker.Scope.FLOWN))
                .isEmpty();
    }

    @Test
    void aTaskTakesTheMissionsShotsUnlessItHasItsOwn() {
        String mission = Runs.twoStops();
        patch(mission, "{\"capture\": \"overhead\", \"fleet\": " + FLEET + "}");
        patch(mission + "/tasks/n1", "{\"capture\": \"around\", \"heightM\": 30}");
        Runs.post(
                mission + "/tasks", "[{\"id\": \"own\", \"at\": [9000, 500], \"capture\": \"none\", \"heightM\": 12}]");

        Plan plan = Api.plan(mission);
        assertThat(visit(plan, "n2").holdS()).isEqualTo(ShotPath.SHOT_S);
        assertThat(visit(plan, "n1").holdS()).isGreaterThan(5 * (ShotPath.SHOT_S + 8));
        assertThat(visit(plan, "own").holdS()).isEqualTo(1);
        assertThat(visit(plan, "own").brakeS()).isEqualTo(8);
        assertThat(Api.scenario(mission).tasks()).map(Task::heightM).containsExactly(30.0, 0.0, 0.0, 0.0, 12.0);
        assertThat(Api.get(mission).get("capture").asText()).isEqualTo("overhead");

        patch(mission + "/tasks/n1", "{\"capture\": null}");
        assertThat(visit(Api.plan(mission), "n1").holdS()).isEqualTo(ShotPath.SHOT_S);
        assertProblem(
                Api.json("{\"capture\": {\"shots\": [{\"bearingDeg\": 0, \"distanceM\": 900}]}}")
                        .patch(mission),
                400,
                "capture.shots[0]: distanceM must be between 0 and 500");
    }
}
