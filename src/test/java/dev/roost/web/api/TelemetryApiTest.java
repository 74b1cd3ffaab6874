package dev.roost.web.api;

import static dev.roost.web.api.Api.assertProblem;
import static dev.roost.web.api.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TelemetryApiTest {
    @Inject
    EventNotifications notifications;

    private String mission = "";

    @BeforeEach
    void start() {
        mission = Runs.twoStops();
        Runs.post(mission + "/start", "{}");
        Runs.skipTo(mission, 2000);
    }

    @Test
    void aFreshBatteryDoesNotBlockAnOlderPositionNorTheReverse() {
        send("{'drone': 1, 'battery': 0.7, 'atS': 1600}");
        send("{'drone': 1, 'at': [9100, 700], 'battery': 0.8, 'atS': 1590}");
        send("{'drone': 2, 'at': [9000, 5], 'atS': 1600}, {'drone': 2, 'at': [9000, 4], 'battery': 0.6, 'atS': 1590}");

        assertThat(held()).isEqualTo(Api.tree("""
                [{"drone": 1, "atS": 1600.0, "at": [9100, 700], "battery": 0.7,
                  "positionAtS": 1590.0, "batteryAtS": 1600.0},
                 {"drone": 2, "atS": 1600.0, "at": [9000, 5], "battery": 0.6,
                  "positionAtS": 1600.0, "batteryAtS": 1590.0}]"""));
    }

    @Test
    void aFreshBatteryDoesNotPassOffAnOldPositionAsWhereADroneWasLost() {
        send("{'drone': 1, 'at': [55, 55], 'atS': 10}");
        Runs.post(mission + "/reports", "{\"type\": \"launched\", \"stop\": 1, \"drone\": 1, \"atS\": 1500}");
        send("{'drone': 1, 'battery': 0.7, 'atS': 1600}");

        JsonNode lostAt = Runs.post(mission + "/drones/1/lose", "").at("/run/losses/0/at");

        assertThat(lostAt.get(0).asDouble()).isGreaterThan(8000);
    }

    @Test
    void readingsAreTakenAndStreamedWhileTheMissionIsBeingChanged() throws Exception {
        try (EventClient client = new EventClient(mission + "/events")) {
            QuarkusTransaction.requiringNew().run(() -> {
                MissionEntity.lockedForChange(Api.id(mission)).orElseThrow().name = "Being renamed";
                Sql.update("update run set known_s = known_s where id = ?", Api.id(mission));

                assertThat(CompletableFuture.runAsync(() -> {
                            send("{'drone': 1, 'battery': 0.7}");
                            send("{'drone': 1, 'battery': 0.625}");
                        }))
                        .succeedsWithin(Api.PATIENCE);
            });
            client.until("telemetry", "0.625");
        }
    }

    @Test
    void readingsAreNotLoggedAndWakeOnlyTheStreams() throws Exception {
        Api.settled(mission);
        JsonNode log = Api.get(mission + "/log");
        AtomicInteger wakes = new AtomicInteger();
        Runnable searchOrClock = wakes::incrementAndGet;
        try (EventClient client = new EventClient(mission + "/events")) {
            // Notifications come in order, so none from before is still on its way after this one.
            send("{'drone': 1, 'battery': 0.875}");
            client.until("telemetry", "0.875");
            send("{'drone': 1, 'battery': 0.75}");
            client.until("telemetry", "0.75");
            notifications.watch(Api.id(mission), searchOrClock);

            send("{'drone': 1, 'battery': 0.625}");
            client.until("telemetry", "0.625");
        } finally {
            notifications.unwatch(Api.id(mission), searchOrClock);
        }

        assertThat(wakes).hasValue(0);
        assertThat(Api.get(mission + "/log")).isEqualTo(log);
    }

    @Test
    void batchesThatNameTheDronesInOppositeOrdersDoNotDeadlock() {
        CompletableFuture<?>[] senders = IntStream.range(0, 4)
                .mapToObj(sender -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 10).forEach(batch -> send(everyDrone(sender % 2 == 0))),
                        work -> new Thread(work).start()))
                .toArray(CompletableFuture[]::new);

        assertThat(CompletableFuture.allOf(senders)).succeedsWithin(Api.PATIENCE);
        assertThat(held()).hasSize(3);
    }

    @Test
    void aBatchWithABadReadingKeepsNothing() {
        assertProblem(
                json("[{\"drone\": 1, \"battery\": 0.5}, {\"drone\": 3}]").post(mission + "/telemetry"),
                400,
                "no drone 3");

        assertThat(held()).isEmpty();
    }

    private static String everyDrone(boolean upwards) {
        return IntStream.rangeClosed(0, 2)
                .mapToObj(i -> "{'drone': " + (upwards ? i : 2 - i) + ", 'battery': 0.5}")
                .collect(Collectors.joining(","));
    }

    private void send(String readings) {
        json("[" + readings.replace('\'', '"') + "]")
                .post(mission + "/telemetry")
                .then()
                .statusCode(204);
    }

    private JsonNode held() {
        return Api.get(mission + "/progress").get("telemetry");
    }
}
