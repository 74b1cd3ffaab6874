package dev.roost.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.check.PlanChecker.Scope;
import dev.roost.formats.PlanReader;
import dev.roost.formats.ScenarioReader;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.testing.SharedData;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case makes one edit to a valid pair of files, and names the violation that it must cause. */
class PlanCheckerTest {
    private static final String SCENARIO = """
            {"crs": "plane", "base": [0, 0],
             "fleet": {"drones": 1, "droneSpeedMps": 10, "rangeM": 3000, "truckSpeedMps": 20, "swapS": 30, "setUpS": 50},
             "parking": [{"id": "p", "at": [4000, 0]}],
             "tasks": [{"id": "a", "at": [4000, 1000], "dwellS": 20}, {"id": "b", "at": [5200, 0]},
                       {"id": "far", "at": [9000, 0]}, {"id": "late", "at": [4000, 10], "arrivesS": 9999}]}
            """;
    private static final String PLAN = """
            {"totalS": 940, "truckM": 8000, "droneM": 4400,
             "drives": [{"departS": 0, "arriveS": 200, "distanceM": 4000, "path": [[0, 0], [4000, 0]]},
                        {"departS": 740, "arriveS": 940, "distanceM": 4000, "path": [[4000, 0], [0, 0]]}],
             "stops": [{"parking": "p", "at": [4000, 0], "arriveS": 200.0, "departS": 740.0, "sorties": [
               {"drone": 1, "waypoints": [{"at": [4000, 0], "atS": 250}, {"at": [4000, 1000], "atS": 350, "task": "a"},
                                          {"at": [4000, 0], "atS": 470}]},
               {"drone": 1, "waypoints": [{"at": [4000, 0], "atS": 500}, {"at": [5200, 0], "atS": 620, "task": "b"},
                                          {"at": [4000, 0], "atS": 740}]}]}],
             "unserved": [{"task": "far"}]}
            """;

    private static List<String> violations(String scenario, String plan, Scope scope) {
        return PlanChecker.violations(
                ScenarioReader.read(scenario.getBytes(UTF_8)), PlanReader.read(plan.getBytes(UTF_8)), scope);
    }

    @Test
    void acceptsAValidPlan() {
        assertThat(violations(SCENARIO, PLAN, Scope.INITIAL)).isEmpty();
    }

    @Test
    void aFlownPlanAccountsForLateTasksToo() {
        assertThat(violations(SCENARIO, PLAN, Scope.FLOWN))
                .containsExactly("task \"late\": is neither visited nor listed as unserved");
    }

    @Test
    void acceptsThePublishedExample() {
        assertThat(PlanChecker.violations(
                        ScenarioReader.read(SharedData.bytes("scenarios/tiny.json")),
                        PlanReader.read(SharedData.bytes("scenarios/tiny.plan.json")),
                        Scope.INITIAL))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "rangeM": 3000      | "rangeM": 3000, "reserve": 0.25    | 240.0 s in the air on a battery of 225.0 s
            "rangeM": 3000      | "rangeM": 3000, "maxRadiusM": 1100 | past the radius of 1100 m
            "swapS": 30         | "swapS": 31                        | battery is not yet swapped
            "setUpS": 50        | "setUpS": 51                       | before the truck is parked and set up
            "dwellS": 20        | "dwellS": 21                       | needs 121.0 s but has 120.0 s
            "dwellS": 20        | "dwellS": 20, "cancelledS": 349    | visited after it is cancelled
            "dwellS": 20        | "dwellS": 20, "arrivesS": 1        | not among the tasks
            "truckSpeedMps": 20 | "truckSpeedMps": 19                | faster than the truck
            "base": [0, 0]      | "base": [0, 6]                     | drive 1: does not start where the truck is
            "base": [0, 0]      | "base": [0, 6]                     | drive 2: does not end at the base
            "id": "p"           | "id": "q"                          | not at a parking candidate
            [5200, 0]           | [5200, 2]                          | is missed by 2 m
            [9000, 0]           | [5000, 0]                          | unserved, but within reach
            "crs"  | "wind": {"speedMps": 2, "fromDeg": 0}, "crs"    | needs 125.0 s but has 100.0 s
            "crs"  | "noParking": [{"id": "gate", "at": [4050, 0]}], "crs" | forbidden place "gate"
            "crs"  | "noFly": [{"id": "z", "polygon": [[[4500, -9], [4600, -9], [4550, 9]]]}], "crs" | zone "z"
            "crs"  | "noFly": [{"id": "z", "polygon": [[[3900, -9], [4100, -9], [4000, 9]]]}], "crs" | stop 1: is in the
            """)
    void findsARuleOfTheScenarioBroken(String from, String to, String violation) {
        assertThat(violations(SCENARIO.replace(from, to), PLAN, Scope.INITIAL))
                .anyMatch(line -> line.contains(violation));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "totalS": 940           | "totalS": 930                  | totalS says 930
            "truckM": 8000          | "truckM": 7000                 | truckM says 7000
            "droneM": 4400          | "droneM": 4300                 | droneM says 4300
            "distanceM": 4000       | "distanceM": 3000              | its path is 4000 m
            "departS": 740,         | "departS": 700,                | starts before the truck is free
            "arriveS": 200.0        | "arriveS": 190                 | begins before the truck is there
            "departS": 740.0        | "departS": 730                 | lands after the truck has left
            "departS": 740.0        | "departS": 100                 | ends before it begins
            "drone": 1              | "drone": 2                     | no such drone
            [4000, 0], "atS": 470   | [4000, 5], "atS": 470          | does not start and end at the truck
            "task": "b"             | "task": "a"                    | is visited twice
            "task": "far"           | "task": "a"                    | both visited and unserved
            "drives": [             | "drives": [], "old": [         | need 2 drives
            """)
    void findsAFaultInThePlan(String from, String to, String violation) {
        assertThat(violations(SCENARIO, PLAN.replace(from, to), Scope.INITIAL))
                .anyMatch(line -> line.contains(violation));
    }

    @Test
    void findsAVisitBeforeItsTaskArrives() {
        assertThat(violations(
                        SCENARIO.replace("\"dwellS\": 20", "\"dwellS\": 20, \"arrivesS\": 351"), PLAN, Scope.FLOWN))
                .contains("task \"a\": is visited before it arrives");
    }

    @Test
    void findsASortieWithTooManyWaypoints() {
        String scenario = SCENARIO.replace("\"swapS\"", "\"maxWaypoints\": 3, \"swapS\"");
        String plan = PLAN.replace("\"atS\": 250},", "\"atS\": 250}, {\"at\": [4000, 500], \"atS\": 300},");
        assertThat(violations(scenario, PLAN, Scope.INITIAL)).isEmpty();
        assertThat(violations(scenario, plan, Scope.INITIAL))
                .singleElement()
                .asString()
                .contains("4 waypoints");
    }

    @Test
    void holdsOnlyWhatIsAheadToThePresentFigures() {
        Scenario slower = ScenarioReader.read(SCENARIO.replace("\"truckSpeedMps\": 20", "\"truckSpeedMps\": 19")
                .replace("\"rangeM\": 3000", "\"rangeM\": 2100")
                .getBytes(UTF_8));
        Plan plan = PlanReader.read(PLAN.getBytes(UTF_8));
        Past past = new Past(480, Set.of(plan.sorties().get(0)));
        assertThat(PlanChecker.violations(slower, plan, Scope.INITIAL)).hasSize(4);
        assertThat(PlanChecker.violations(slower, plan, Scope.INITIAL, past))
                .extracting(violation -> violation.substring(0, violation.indexOf(':')))
                .containsExactly("drive 2", "stop 1, drone 1, launch at 500 s");
    }
}
