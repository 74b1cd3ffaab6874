package dev.roost.web.api;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.model.Sortie;
import dev.roost.testing.CsvLogs;
import dev.roost.testing.MadeUpFlight;
import dev.roost.testing.Pylons;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FlightLogsApiTest {
    private String mission = "";
    private List<Sortie> sorties = List.of();

    @BeforeEach
    void plan() {
        mission = Api.create(Pylons.scenario(3, 1));
        sorties = Api.plan(mission).sorties();
    }

    @Test
    void aFlightIsSetBesideItsSortieEvenAfterTheRunHasEnded() {
        Sortie sortie = sorties.get(0);
        String missed = sortie.tasks().get(1);
        Runs.post(mission + "/start", "{}");
        Runs.post(
                mission + "/reports",
                "{\"type\": \"landed\", \"stop\": 1, \"drone\": 1, \"missed\": [\"" + missed + "\"]}");
        Runs.post(mission + "/reports", "{\"type\": \"arrived\", \"stop\": 0}");
        MadeUpFlight flown = MadeUpFlight.along(sortie, 10, 10, missed);

        JsonNode answer = upload(flown.tlog(1));

        OpenApiTest.assertFits(answer, "LoggedFlights");
        JsonNode flight = answer.at("/flights/0");
        assertThat(flight.get("visited"))
                .map(JsonNode::asText)
                .containsExactly(sortie.tasks().get(0), sortie.tasks().get(2));
        assertThat(flight.at("/planned/missed")).map(JsonNode::asText).containsExactly(missed);
        assertThat(flight.at("/planned/airborneS").asDouble())
                .isCloseTo(sortie.landingS() - sortie.launchS(), within(0.1));
        assertThat(flight.get("airborneS").asDouble())
                .isCloseTo(flown.tracks().get(0).airborneS(), within(0.1));
        assertThat(flight.get("launchedAt").asText()).isEqualTo("2027-03-01T09:00:04Z");
        assertThat(Api.get(mission + "/logs").get("flights")).isEqualTo(answer.get("flights"));
    }

    @Test
    void sendingALogTwiceDoesNothingButAFullerOneReplacesItsFlight() {
        upload(MadeUpFlight.along(sorties.get(0), 10, 10).silent(70, 9999).tlog(1));
        byte[] whole = MadeUpFlight.along(sorties.get(0), 10, 10).tlog(1);
        JsonNode first = upload(whole);
        JsonNode events = Api.get(mission + "/log");

        JsonNode again = upload(whole, whole);

        assertThat(first.get("flights"))
                .singleElement()
                .matches(flight -> flight.get("whole").asBoolean());
        assertThat(again.get("flights")).isEqualTo(first.get("flights"));
        assertThat(again.get("logs").findValuesAsText("added")).containsExactly("0", "0");
        assertThat(Api.get(mission + "/log")).isEqualTo(events);

        String flight = mission + "/logs/" + first.at("/flights/0/id").asText();
        given().delete(flight).then().statusCode(204);
        Api.assertProblem(given().delete(flight), 404, "no flight");
        Api.assertProblem(given().delete(mission + "/logs/x"), 404, "no flight");
    }

    @Test
    void threeFlightsGiveFiguresByWhichThePlanIsRight() {
        List<MadeUpFlight> flown = sorties.stream()
                .map(sortie -> MadeUpFlight.along(sortie, 9, 15))
                .toList();
        assertThat(upload(flown.get(0).tlog(1), flown.get(1).gpx().getBytes(UTF_8))
                        .get("offer")
                        .isNull())
                .isTrue();

        JsonNode answer = upload(CsvLogs.AIRDATA.of(flown.get(2)).getBytes(UTF_8));

        OpenApiTest.assertFits(answer, "LoggedFlights");
        assertThat(answer.at("/offer/fleet/droneSpeedMps").asDouble()).isEqualTo(9);
        assertThat(answer.at("/offer/fleet/flight/climbMps").asDouble()).isEqualTo(3);
        assertThat(Api.get(mission).at("/fleet/droneSpeedMps").asDouble()).isEqualTo(12);

        ObjectNode fleet = (ObjectNode) answer.at("/offer/fleet");
        fleet.withObject("/flight").put("clearanceM", 55).put("ceilingM", 65);
        Api.json("{\"fleet\": " + fleet + "}").patch(mission).then().statusCode(200);
        Sortie replanned = Api.plan(mission).sorties().get(0);
        assertThat(replanned.landingS() - replanned.launchS())
                .isCloseTo(flown.get(0).tracks().get(0).airborneS(), within(2.0));
        assertThat(Api.get(mission + "/logs").get("offer").isNull()).isTrue();
    }

    @Test
    void oneBadFileRefusesTheBatchByName() {
        byte[] sound = MadeUpFlight.along(sorties.get(0), 10, 10).tlog(1);

        Api.assertProblem(send(mission, sound, "a,b\n1,2".getBytes(UTF_8)), 400, "log-2: it has no columns");
        Api.assertProblem(given().multiPart("other", "x").post(mission + "/logs"), 400, "no file");
        Api.assertProblem(send(Api.planeMission(), sound), 400, "on the plane");
        assertThat(Api.get(mission + "/logs").get("flights")).isEmpty();
    }

    private JsonNode upload(byte[]... logs) {
        Response response = send(mission, logs);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(201);
        return Api.tree(response.asString());
    }

    private static Response send(String mission, byte[]... logs) {
        RequestSpecification request = given();
        for (int i = 0; i < logs.length; i++) {
            request.multiPart("file", "log-" + (i + 1), logs[i]);
        }
        return request.post(mission + "/logs");
    }
}
