package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.check.PlanChecker;
import dev.roost.formats.Json;
import dev.roost.formats.JsonValue;
import dev.roost.formats.ScenarioReader;
import dev.roost.geo.shapes.Polygons;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Sortie;
import dev.roost.model.Waypoint;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

@QuarkusTest
class AirspaceApiTest {
    private static String box(String id, int west, int south, int east, int north) {
        return "[{\"id\": \"%s\", \"polygon\": [[[%d, %d], [%d, %d], [%d, %d], [%d, %d]]]}]"
                .formatted(id, west, south, east, south, east, north, west, north);
    }

    @Test
    void zonesAreFlownRoundAndNameTheTasksThatTheyHoldUntilRemoved() {
        String mission = Api.planeMission();
        double openM = Api.plan(mission).droneM();

        Runs.post(mission + "/zones", box("Prison", 8800, 800, 9200, 1000));
        JsonNode circle =
                Runs.post(mission + "/zones", "[{\"id\": \"Prison\", \"at\": [9000, -1500], \"radiusM\": 90}]");
        assertThat(circle.at("/added/0").asText()).isEqualTo("Prison (2)");
        Plan plan = Api.plan(mission);
        assertThat(plan.sorties().get(0).waypoints()).hasSizeGreaterThan(3);
        assertThat(plan.unserved())
                .anyMatch(left -> left.task().equals("t2") && left.detail().contains("Prison (2)"));
        assertThat(Runs.post(mission + "/zones", box("Again", 8800, 800, 9200, 1000))
                        .at("/leftOut/0")
                        .asText())
                .isEqualTo("1 zone: already in the mission");

        Runs.post(mission + "/zones/remove", "{\"ids\": [\"Prison\", \"Prison (2)\"]}");
        assertThat(Api.get(mission + "/zones").get("items")).isEmpty();
        assertThat(Api.plan(mission).droneM()).isCloseTo(openM, within(1.0));
        assertProblem(json("[{\"polygon\": [[[0, 0], [1, 1], [2, 2]]]}]").post(mission + "/zones"), 400, "no inside");
        assertProblem(json("[{}]").post(mission + "/zones"), 400, "either");
    }

    @Test
    void anImportKeepsOnlyTheZonesNearTheMission() {
        String mission = Api.earthMission("Fiji", 179.99, -17);
        String zones = """
                {"type": "FeatureCollection", "features": [
                 {"type": "Feature", "properties": {"name": "Over the line", "radius": 200, "ceiling": 90},
                  "geometry": {"type": "Point", "coordinates": [-179.99, -17]}},
                 {"type": "Feature", "properties": {"name": "Elsewhere", "radius": 200, "ceiling": 90},
                  "geometry": {"type": "Point", "coordinates": [170, -17]}}]}""";
        JsonNode answer = Api.tree(given().multiPart("file", "zones.geojson", zones.getBytes(UTF_8))
                .multiPart("marginM", "50")
                .post(mission + "/zones")
                .asString());

        assertThat(answer.get("added")).isEqualTo(Api.tree("[\"Over the line\"]"));
        assertThat(answer.at("/leftOut/0").asText()).contains("1 zone: too far");
        assertThat(answer.get("assumed")).hasSize(1);
        assertThat(Api.scenario(mission).airspace().noFly().get(0).marginM()).isEqualTo(50);
    }

    @Test
    void coverageFollowsWindAndZonesAndAWindTooStrongIsRefused() {
        String mission = Api.planeMission();
        Runs.post(mission + "/tasks", "[{\"at\": [9000, 500]}]");
        json("{\"speedMps\": 6, \"fromDeg\": 0}").put(mission + "/wind").then().statusCode(200);
        assertProblem(json("{\"speedMps\": 10, \"fromDeg\": 0}").put(mission + "/wind"), 400, "too strong");
        Api.plan(mission);
        // At 10 m/s for 500 s: 2,500 m × (1 − 0.6²) along the wind, and 2,500 m × 0.8 across it.
        Geometry windy = reach(mission);
        assertThat(windy.getEnvelopeInternal().getMaxY()).isCloseTo(1600, within(2.0));
        assertThat(windy.getEnvelopeInternal().getMaxX()).isCloseTo(11_000, within(2.0));

        json("{\"speedMps\": 0, \"fromDeg\": 0}").put(mission + "/wind").then().statusCode(200);
        Runs.post(mission + "/zones", box("Wall", 9500, -500, 9600, 500));
        Api.plan(mission);
        Geometry walled = reach(mission);
        assertThat(List.of(6600, 9550, 10_400, 11_400))
                .map(x -> walled.contains(walled.getFactory().createPoint(new Coordinate(x, 0))))
                .containsExactly(true, false, true, false);
    }

    @Test
    void aDroneThatANewZoneCatchesLeavesByTheShortestWayAndThePastStays() {
        String mission = Runs.rehearsed(Runs.twoStops());
        Plan before = Runs.latest(mission);
        double stopX = before.stops().get(0).at().x();
        Runs.skipTo(mission, before.stops().get(0).arriveS() + 100);
        Runs.post(mission + "/resume", "");

        // The northbound drone is 1,000 m out, and 50 m from this zone's eastern edge.
        Runs.post(mission + "/zones", box("Fire", (int) stopX - 400, 600, (int) stopX + 50, 1600));
        Plan after = Runs.latest(mission);
        Runs.post(mission + "/pause", "");
        Sortie caught = firstNorthbound(after);
        List<Waypoint> way = caught.waypoints();
        assertThat(way.get(0)).isEqualTo(firstNorthbound(before).waypoints().get(0));
        assertThat(way.get(1).at().y()).isBetween(1000.0, 1300.0);
        assertThat(way.get(2).at().x()).isCloseTo(stopX + 70, within(3.0));
        assertThat(way.get(2).at().y()).isCloseTo(way.get(1).at().y(), within(1.0));
        assertThat(way.subList(2, way.size() - 1)).allMatch(point -> point.at().x() > stopX + 50);
        assertThat(after.stops().get(0).sorties())
                .as("the southbound drone is left alone")
                .anyMatch(before.stops().get(0).sorties()::contains);
        assertThat(Runs.warnings(mission)).isEmpty();
        assertFlownInFull(mission);
    }

    @Test
    void aNewWindRetimesTheDronesAloft() {
        String mission = Runs.rehearsed(Runs.twoStops());
        Plan before = Runs.latest(mission);
        Runs.skipTo(mission, before.stops().get(0).arriveS() + 100);

        json("{\"speedMps\": 2, \"fromDeg\": 0}").put(mission + "/wind").then().statusCode(200);
        Sortie northbound = firstNorthbound(Runs.latest(mission));
        assertThat(northbound.tasks()).hasSize(1);
        assertThat(northbound.landingS() - northbound.launchS()).isCloseTo(100 + 1000 / 8.0 + 2000 / 12.0, within(0.1));
        assertFlownInFull(mission);
        assertProblem(json("{\"speedMps\": 1, \"fromDeg\": 0}").put(mission + "/wind"), 409, "completed");
    }

    @Test
    void aDroneThatCannotGetBackAgainstANewWindIsWarnedOf() {
        String mission = Runs.rehearsed(Runs.twoStops());
        Runs.skipTo(mission, Runs.latest(mission).stops().get(0).arriveS() + 200);

        json("{\"speedMps\": 5, \"fromDeg\": 180}")
                .put(mission + "/wind")
                .then()
                .statusCode(200);

        // 200 s out, then 2,000 m home at 5 m/s, on a battery of 500 s. The southbound drone is blown home.
        int drone = firstNorthbound(Runs.latest(mission)).drone();
        JsonNode warnings = Api.get(mission).at("/plan/warnings");
        assertThat(warnings.findValuesAsText("kind")).containsExactly("battery");
        assertThat(warnings.at("/0/detail").asText()).startsWith("Drone " + drone + " needs 120% of its battery");
    }

    @Test
    void aRehearsalInWhichANewWindLandsADroneOnItsReservePassesTheWidestCheck() {
        String mission = Runs.twoStops();
        json("{\"fleet\": " + Api.FLEET.replace("}", ", \"reserve\": 0.19}") + "}")
                .patch(mission);
        Api.settled(mission);
        Runs.skipTo(Runs.rehearsed(mission), Runs.latest(mission).stops().get(0).arriveS() + 210);

        // 210 s, then 1,900 m home at 8 m/s: 448 s, where 405 s may be planned and the battery gives 500 s.
        json("{\"speedMps\": 2, \"fromDeg\": 180}").put(mission + "/wind");
        assertThat(Runs.warnings(mission)).containsExactly("reserve");
        json("{\"speedMps\": 1, \"fromDeg\": 180}").put(mission + "/wind");

        assertFlownInFull(mission);
    }

    @Test
    void inTheFieldAPilotIsToldOfAZoneInTheWayAndOfTheReserveUntilTheLanding() {
        String mission = Runs.twoStops();
        json("{\"fleet\": " + Api.FLEET.replace("}", ", \"reserve\": 0.19}") + "}")
                .patch(mission);
        Plan before = Api.plan(mission);
        int x = (int) before.stops().get(0).at().x();
        String sortie = "\"stop\": 1, \"drone\": " + firstNorthbound(before).drone() + "}";
        Runs.post(mission + "/start", "{}");
        Runs.post(mission + "/reports", "{\"type\": \"launched\", " + sortie);

        Runs.post(mission + "/zones", box("Fire", x - 100, 1500, x + 100, 1600));
        assertThat(Runs.warnings(mission)).containsExactly("no-fly-zone");
        json("{\"speedMps\": 3, \"fromDeg\": 0}").put(mission + "/wind").then().statusCode(200);
        assertThat(Runs.warnings(mission)).containsExactly("reserve", "no-fly-zone");
        Runs.post(mission + "/reports", "{\"type\": \"landed\", " + sortie);
        assertThat(Runs.warnings(mission)).isEmpty();
    }

    private static void assertFlownInFull(String mission) {
        Runs.completed(mission);
        Plan flown = Runs.latest(mission);
        assertThat(Api.visited(flown)).containsExactlyInAnyOrder("n1", "n2", "f1", "f2");
        byte[] widest = Json.bytes(Api.get(mission + "/scenario?fleet=widest"));
        assertThat(PlanChecker.violations(ScenarioReader.read(widest), flown, PlanChecker.Scope.FLOWN))
                .isEmpty();
    }

    private static Sortie firstNorthbound(Plan plan) {
        return plan.sorties().stream()
                .filter(sortie -> sortie.waypoints().get(1).at().y() > 0)
                .findFirst()
                .orElseThrow();
    }

    private static Geometry reach(String mission) {
        List<List<Position>> rings = JsonValue.root(
                        Api.get(mission + "/coverage").at("/items/0/polygons/0"))
                .list(ring -> ring.list(JsonValue::position));
        return Polygons.of(rings, at -> new Coordinate(at.x(), at.y()));
    }
}
