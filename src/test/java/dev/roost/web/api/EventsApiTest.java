package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.roost.missions.store.Sql;
import dev.roost.web.api.EventClient.Event;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EventsApiTest {
    @Test
    void aStreamOpensWithThePresentStateAndFollowsChanges() throws Exception {
        String mission = plannedMission();
        try (EventClient client = new EventClient(mission + "/events")) {
            assertThat(client.until("planning", "idle"))
                    .extracting(Event::name)
                    .containsExactly("mission", "plan", "planning");

            given().delete(mission + "/tasks/t1");

            List<Event> events = client.until("planning", "idle");
            assertThat(events).extracting(Event::name).containsExactly("mission", "planning", "plan", "planning");
            assertThat(events).extracting(Event::id).containsExactly("5", "6", "7", "8");
            assertThat(Api.tree(events.get(0).data()))
                    .isEqualTo(Api.tree("{\"revision\": 2, \"change\": \"Task t1 cancelled\", \"replans\": true}"));
            assertThat(Api.tree(events.get(2).data()).get("version").asInt()).isEqualTo(2);
        }
    }

    @Test
    void aClientResumesAfterItsLastEvent() throws Exception {
        String mission = plannedMission();
        rename(mission, "Missed once");
        rename(mission, "Missed twice");

        try (EventClient client = new EventClient(mission + "/events", "Last-Event-ID", "3")) {
            assertThat(client.until(event -> event.id().equals("6")))
                    .extracting(Event::id)
                    .containsExactly("4", "5", "6");
        }
    }

    @Test
    void aQuietStreamIsKeptAliveAndEndsWithItsMission() throws Exception {
        String mission = plannedMission();
        try (EventClient client = new EventClient(mission + "/events")) {
            client.until("planning", "idle");
            client.until(EventClient.PING, "");

            given().delete(mission);

            assertThat(client.until(EventClient.END, ""))
                    .extracting(Event::name)
                    .containsExactly("deleted", EventClient.END);
        }
        assertProblem(given().accept("text/event-stream").get(mission + "/events"), 404, "no mission");
    }

    @Test
    void aChangeThatRollsBackIsNeverHeardOf() throws Exception {
        String mission = plannedMission();
        try (EventClient client = new EventClient(mission + "/events", "Last-Event-ID", "4")) {
            String noTruck = "{\"name\": \"x\", \"fleet\": {\"drones\": 1, \"droneSpeedMps\": 9, \"rangeM\": 900}}";
            json(noTruck).patch(mission).then().statusCode(400);
            given().post(mission + "/replan");

            assertThat(client.until("mission", ""))
                    .singleElement()
                    .matches(event -> event.data().contains("Replanned"));
        }
    }

    @Test
    void nothingIsMissedWhileTheListenerIsCutOff() throws Exception {
        String mission = plannedMission();
        try (EventClient client = new EventClient(mission + "/events")) {
            client.until("planning", "idle");

            List<Boolean> cut = QuarkusTransaction.requiringNew().call(() -> Sql.list("""
                    select pg_terminate_backend(pid) from pg_stat_activity
                    where datname = current_database() and query = 'listen roost'""", row -> row.getBoolean(1)));
            rename(mission, "In the dark");

            assertThat(cut).containsExactly(true);
            assertThat(client.until("mission", "renamed")).extracting(Event::id).containsExactly("5");
        }
    }

    private static String plannedMission() {
        String mission = Api.planeMission();
        Api.settled(mission);
        return mission;
    }

    private static void rename(String mission, String name) {
        json("{\"name\": \"" + name + "\"}").patch(mission).then().statusCode(200);
    }
}
